/** Which markets are closed, and when each one's part of a review can go ahead. */
@NullMarked
package org.indexops.activities.closure;

import org.jspecify.annotations.NullMarked;

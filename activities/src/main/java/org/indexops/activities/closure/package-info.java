/** The activities of a postponement. */
@NullMarked
package org.indexops.activities.closure;

import org.jspecify.annotations.NullMarked;

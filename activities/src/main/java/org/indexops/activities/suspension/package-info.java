/** The steps and notices of a review's changes to a suspended security. */
@NullMarked
package org.indexops.activities.suspension;

import org.jspecify.annotations.NullMarked;

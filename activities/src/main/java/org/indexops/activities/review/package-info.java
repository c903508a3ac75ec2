/** The review's activities. */
@NullMarked
package org.indexops.activities.review;

import org.jspecify.annotations.NullMarked;

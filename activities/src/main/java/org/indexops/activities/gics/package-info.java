/** The GICS month's activities. */
@NullMarked
package org.indexops.activities.gics;

import org.jspecify.annotations.NullMarked;

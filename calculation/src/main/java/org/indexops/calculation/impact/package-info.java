/** What a corporate event would do to a family, as its announcements say beforehand. */
@NullMarked
package org.indexops.calculation.impact;

import org.jspecify.annotations.NullMarked;

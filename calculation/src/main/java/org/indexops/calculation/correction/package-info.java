/**
 * What a corrected input does to published levels, whether to restate them, and how to go on if
 * not.
 */
@NullMarked
package org.indexops.calculation.correction;

import org.jspecify.annotations.NullMarked;

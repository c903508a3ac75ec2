/**
 * The S&amp;P Global Infrastructure Index: 75 stocks in three clusters of fixed weight. Its
 * corporate-action table is {@code levels.IndexShares}.
 */
@NullMarked
package org.indexops.calculation.sp;

import org.jspecify.annotations.NullMarked;

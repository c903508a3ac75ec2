/** A back-test's statistics, and its report. {@code BacktestReport} is the way in. */
@NullMarked
package org.indexops.reports.backtest;

import org.jspecify.annotations.NullMarked;

/**
 * Takes a family through history with the steps of a backfill, but with its results in memory and
 * no workflows. {@code Backtest} is the way in.
 */
@NullMarked
package org.indexops.activities.backtest;

import org.jspecify.annotations.NullMarked;

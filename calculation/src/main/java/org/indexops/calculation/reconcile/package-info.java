/**
 * Holds an index against another calculator's figures. {@link
 * org.indexops.calculation.reconcile.LevelComparison} finds the breaks in a series of levels, and
 * {@link org.indexops.calculation.reconcile.Attribution} finds the securities behind them.
 */
@NullMarked
package org.indexops.calculation.reconcile;

import org.jspecify.annotations.NullMarked;

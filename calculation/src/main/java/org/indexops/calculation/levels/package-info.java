/**
 * The level formula. A {@link org.indexops.calculation.levels.PriceBoard} measures each security's
 * day once, into primitive arrays; each index's {@link org.indexops.calculation.levels.Basket} then
 * sums over them.
 */
@NullMarked
package org.indexops.calculation.levels;

import org.jspecify.annotations.NullMarked;

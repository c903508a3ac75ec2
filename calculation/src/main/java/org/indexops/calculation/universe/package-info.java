/**
 * What every selecting methodology starts from: the securities that can be valued on a day, their
 * sizes and liquidity, and the record of what was decided about each.
 */
@NullMarked
package org.indexops.calculation.universe;

import org.jspecify.annotations.NullMarked;

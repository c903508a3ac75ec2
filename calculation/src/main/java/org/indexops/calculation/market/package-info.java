/**
 * Prices, exchange rates, tax rates and closures, and {@link
 * org.indexops.calculation.market.ReferenceData}, which gathers every input but prices.
 */
@NullMarked
package org.indexops.calculation.market;

import org.jspecify.annotations.NullMarked;

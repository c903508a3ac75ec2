package org.indexops.calculation.policy;

import org.jspecify.annotations.Nullable;

/**
 * What GIMI's edition 2026 asks of a country besides its status.
 *
 * @param foreignListings whether its companies' listings abroad count
 * @param liquidityClass read only while it is a frontier market
 * @param marketGroup countries of one status that name the same group are one market
 */
public record MarketRules(
    boolean foreignListings, LiquidityClass liquidityClass, @Nullable String marketGroup) {
  public static final MarketRules UNSTATED = new MarketRules(false, LiquidityClass.VERY_LOW, null);
}

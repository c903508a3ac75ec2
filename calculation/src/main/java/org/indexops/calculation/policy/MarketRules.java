package org.indexops.calculation.policy;

import org.jspecify.annotations.Nullable;

/**
 * What GIMI's edition 2026 asks of a country besides its status.
 *
 * @param foreignListings whether its companies' listings abroad count
 * @param liquidityClass read only while it is a frontier market; null in a table that has no
 *     frontier indexes
 * @param marketGroup countries of one status that name the same group are one market
 */
public record MarketRules(
    boolean foreignListings,
    @Nullable LiquidityClass liquidityClass,
    @Nullable String marketGroup) {
  /** Under the other editions and methodologies. */
  static final MarketRules NONE = new MarketRules(false, null, null);

  static final MarketRules UNLISTED = new MarketRules(false, LiquidityClass.VERY_LOW, null);

  boolean covers(MarketStatus status) {
    return status.isCovered() || (status == MarketStatus.FRONTIER && liquidityClass != null);
  }
}

package org.indexops.calculation.index;

/**
 * Which tables and days an edition's reviews read.
 *
 * @param currentMarkets whether countries and security types default to today's lists, and not to
 *     those of 2007
 * @param threeCutOffs whether the universe and liquidity have cut-offs before that of prices
 * @param countriesYearly whether a company changes country only in November, or after a
 *     reincorporation
 */
public record DataRules(boolean currentMarkets, boolean threeCutOffs, boolean countriesYearly) {
  static final DataRules OF_2010 = new DataRules(false, false, false);

  /** GIMI section 3.1.9, and Appendices I and III. */
  static final DataRules OF_2026 = new DataRules(true, true, true);
}

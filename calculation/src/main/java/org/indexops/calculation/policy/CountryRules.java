package org.indexops.calculation.policy;

import java.math.BigDecimal;

/**
 * What holds for one country on one day.
 *
 * @param minimumSize of Appendix IV, in US dollars; 0 if the Standard methodology does not cover
 *     the country
 * @param transitionSize the deletion size of Appendix V; 0 if there is none
 * @param domesticSelection Appendix VI: selection uses the Domestic Inclusion Factor
 * @param inclusion multiplies every FIF while the country is phased in or out
 */
public record CountryRules(
    MarketStatus status,
    Region region,
    double minimumSize,
    double transitionSize,
    boolean bySubIndustry,
    boolean domesticSelection,
    BigDecimal inclusion,
    MarketRules market) {
  static final CountryRules UNLISTED =
      new CountryRules(MarketStatus.STANDALONE, Region.OTHER, 0, 0, false, false, BigDecimal.ONE);

  public CountryRules(
      MarketStatus status,
      Region region,
      double minimumSize,
      double transitionSize,
      boolean bySubIndustry,
      boolean domesticSelection,
      BigDecimal inclusion) {
    this(
        status,
        region,
        minimumSize,
        transitionSize,
        bySubIndustry,
        domesticSelection,
        inclusion,
        MarketRules.NONE);
  }

  CountryRules with(MarketRules changed) {
    return new CountryRules(
        status,
        region,
        minimumSize,
        transitionSize,
        bySubIndustry,
        domesticSelection,
        inclusion,
        changed);
  }

  /** Whether GIMI selects from it. */
  public boolean hasSizeSegments() {
    return market.covers(status);
  }

  public boolean isDeveloped() {
    return status == MarketStatus.DEVELOPED;
  }
}

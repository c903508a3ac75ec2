package org.indexops.calculation.impact;

import java.math.BigDecimal;
import java.util.List;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;

/**
 * What an event would do, at the prices of the last close.
 *
 * @param usd the largest change in one security's free float-adjusted market capitalization
 * @param countryShare the largest such change, over what the family holds in the security's country
 */
public record EventImpact(List<Change> changes, double usd, double countryShare) {
  /** Standard methodology, section 3.4.3. */
  public boolean needsDescribing(Facts facts) {
    return changes.stream().anyMatch(Change::altersMembership)
        || reaches(usd / 1e6, facts.threshold(Parameter.EVENT_LARGE_CHANGE))
        || reaches(countryShare, facts.threshold(Parameter.EVENT_COUNTRY_SHARE));
  }

  /** Exactly the threshold counts, give or take rounding. */
  private static boolean reaches(double figure, BigDecimal threshold) {
    return figure > 0 && figure >= threshold.doubleValue() * (1 - 1e-12);
  }
}

package org.indexops.calculation.standard;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.market.Country;

/**
 * Section 2.4.1.3: a FIF under the minimum is admitted only for a security that matters to its
 * country's index, or to the developed or emerging one.
 */
final class LowFifException {
  private final Map<Country, Double> countries = new HashMap<>();
  private final Map<MarketStatus, Double> composites = new EnumMap<>(MarketStatus.class);
  private final Set<SecurityId> counted = new HashSet<>();
  private final Limits limits;

  LowFifException(Collection<Stock> constituents, Limits limits) {
    this.limits = limits;
    for (Stock stock : constituents) {
      countries.merge(stock.security().country(), stock.cap(), Double::sum);
      composites.merge(stock.security().rules().status(), stock.cap(), Double::sum);
      counted.add(stock.id());
    }
  }

  boolean admits(Stock stock) {
    CountryRules rules = stock.security().rules();
    if (rules.domesticSelection() || stock.cap() == 0) {
      return false;
    }
    Parameter composite =
        rules.isDeveloped()
            ? Parameter.STANDARD_LOW_FIF_DEVELOPED
            : Parameter.STANDARD_LOW_FIF_EMERGING;
    return weighs(
            stock,
            countries.getOrDefault(stock.security().country(), 0.0),
            Parameter.STANDARD_LOW_FIF_COUNTRY)
        || (rules.status().isCovered()
            && weighs(stock, composites.getOrDefault(rules.status(), 0.0), composite));
  }

  private boolean weighs(Stock stock, double index, Parameter least) {
    return Figures.reaches(
        stock.cap() / (counted.contains(stock.id()) ? index : index + stock.cap()),
        limits.of(least));
  }
}

package org.indexops.calculation.privateassets.collection;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.ValuationPeriod;
import org.indexops.calculation.security.CurrencyCode;

/** A rate carried forward from long before a month's end gives its assets the wrong weight. */
final class StaleRates {
  /** Longer than any run of holidays at a month's end. */
  private static final int DAYS = 7;

  private StaleRates() {}

  /** One for each rate that is carried too far, at the first month end for which it stands in. */
  static List<Warning> findings(Dataset data) {
    CurrencyCode common = data.conversion().currency();
    SortedMap<CurrencyCode, SortedSet<YearMonth>> needed = new TreeMap<>();
    for (AssetHistory history : data.valued()) {
      CurrencyCode currency = history.asset().currency().major();
      if (!currency.equals(common)) {
        SortedSet<YearMonth> months = needed.computeIfAbsent(currency, key -> new TreeSet<>());
        for (ValuationPeriod period : history.periods()) {
          for (int back = 0; back <= period.length(); back++) {
            months.add(period.last().minusMonths(back));
          }
        }
      }
    }
    Map<String, Warning> findings = new LinkedHashMap<>();
    needed.forEach(
        (currency, months) -> {
          DatedValues rates = data.fx().rates().getOrDefault(currency, DatedValues.EMPTY);
          for (YearMonth month : months.headSet(data.quarter().lastMonth().plusMonths(1))) {
            LocalDate end = month.atEndOfMonth();
            int used = rates.lastUpTo(end);
            if (used >= 0 && rates.day(used).plusDays(DAYS).isBefore(end)) {
              findings.computeIfAbsent(
                  currency + " " + rates.day(used),
                  subject ->
                      new Warning(
                          data.day(),
                          Warning.Kind.STALE_RATE,
                          subject,
                          "The %s rate of %s stands in for that of %s. Add month-end rates to fx."
                              .formatted(currency, rates.day(used), end)));
            }
          }
        });
    return List.copyOf(findings.values());
  }
}

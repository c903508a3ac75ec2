package org.indexops.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.indexops.benchmarks.market.WorldMarket;
import org.indexops.calendars.market.DayCalendar;
import org.jooq.DSLContext;
import org.jooq.Record;

/**
 * Holds stored slices to a sum over their securities. Nothing but dividends happens in the world
 * market, so a price level is what the launch's holdings are worth now, over what they were then.
 */
final class DirectSums {
  private DirectSums() {}

  /** Throws if a level of the nth day differs. */
  static String check(DSLContext sql, WorldMarket market, int nth) {
    Map<String, Double> before = values(sql, market, 0);
    Map<String, Double> after = values(sql, market, nth);
    Map<String, Double> stored =
        sql.fetch(
                "select index_id, price from index_level where currency = 'USD' and business_date = ?",
                DayCalendar.BUSINESS_DAYS.shift(WorldMarket.BASE, nth))
            .intoMap(row -> row.get(0, String.class), row -> row.get(1, Double.class));
    double largest =
        before.keySet().stream()
            .mapToDouble(
                slice -> {
                  double level =
                      100 * requireNonNull(after.get(slice)) / requireNonNull(before.get(slice));
                  return Math.abs(requireNonNull(stored.get(slice), slice) / level - 1);
                })
            .max()
            .orElseThrow();
    if (Double.isNaN(largest) || largest > 1e-9) {
      throw new IllegalStateException("A slice differs from its direct sum by " + largest);
    }
    return String.format(
        Locale.ROOT, "%,d levels are within %.0e of a direct sum", before.size(), largest);
  }

  private static Map<String, Double> values(DSLContext sql, WorldMarket market, int nth) {
    Map<String, Double> prices = market.usdPrices(nth);
    Map<String, String> places = market.countriesAndSectors();
    Map<String, Double> values = new HashMap<>();
    for (Record held :
        sql.fetch(
            "select index_id, security_id, shares * fif * inclusion from holding join snapshot using (snapshot_id) where business_date = ? and index_id not like '%-BY'",
            WorldMarket.BASE)) {
      String security = held.get(1, String.class);
      values.merge(
          "%s-BY/%s".formatted(held.get(0), places.get(security)),
          held.get(2, double.class) * requireNonNull(prices.get(security)),
          Double::sum);
    }
    return values;
  }
}

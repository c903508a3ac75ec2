package org.indexops.activities.intake.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.input.Sourced;

/** Across a split or a bonus issue, an unadjusted price moves by about the inverse of its ratio. */
record SplitDoubts(Snapshot store, Prices prices, Findings findings) {
  /** A smaller ratio is lost in a day's trading. */
  private static final double SMALLEST_RATIO = Math.log(1.2);

  void run() {
    Map<SecurityDay, Double> gained = new LinkedHashMap<>();
    Map<SecurityDay, Sourced<EventRow>> rows = new HashMap<>();
    for (Sourced<EventRow> row : store.rows().events()) {
      row.row()
          .confirmed()
          .filter(event -> DividendCheck.sharesGained(event) != 0)
          .ifPresent(
              event -> {
                SecurityDay exDay = new SecurityDay(event.security(), event.date());
                gained.merge(exDay, DividendCheck.sharesGained(event), Double::sum);
                rows.put(exDay, row);
              });
    }
    gained.forEach(
        (exDay, shares) -> check(exDay, Math.log1p(shares), requireNonNull(rows.get(exDay))));
  }

  private void check(SecurityDay exDay, double ratio, Sourced<EventRow> row) {
    DatedValues closes = prices.of(exDay.security());
    int after = closes.firstFrom(exDay.day());
    if (after < 1 || Math.abs(ratio) < SMALLEST_RATIO) {
      return;
    }
    // -1 is the expected move, 0 is none, and 1 is the opposite.
    double move = Math.log(closes.value(after) / closes.value(after - 1)) / ratio;
    if (move > -0.5) {
      findings.warn(
          row,
          "new_shares",
          row.row().newShares(),
          "%s closed at %s before and %s after, so %s"
              .formatted(
                  exDay.security(),
                  Findings.plain(closes.value(after - 1)),
                  Findings.plain(closes.value(after)),
                  move > 0.5
                      ? "the ratio looks inverted"
                      : "its prices look already adjusted, or the date is wrong"));
    }
  }
}

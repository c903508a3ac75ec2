package org.indexops.calculation.policy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.indexops.calendars.market.Country;

/** A country's move to another status, in equal phases at consecutive MSCI reviews. */
public record StatusChange(
    Country country, MarketStatus from, MarketStatus to, YearMonth firstReview, int phases) {
  /**
   * Before any implementation day, and apart from the month's first, which users' own rows favour.
   */
  static final int DAY_OF_ROWS = 10;

  /**
   * A move between two covered statuses, or two that are not, changes no weight and so has no
   * phases.
   */
  public static boolean canBePhased(MarketStatus from, MarketStatus to) {
    return from.isCovered() != to.isCovered();
  }

  /** A country enters with its first phase, and leaves with its last. */
  public List<CountryRow> rows() {
    return IntStream.rangeClosed(1, phases)
        .mapToObj(
            phase -> {
              int parts = to.isCovered() ? phase : phase == phases ? phases : phases - phase;
              return new CountryRow(
                  firstReview.plusMonths(3L * (phase - 1)).atDay(DAY_OF_ROWS),
                  country,
                  to.isCovered() || phase == phases ? to : from,
                  null,
                  null,
                  null,
                  null,
                  null,
                  BigDecimal.valueOf(parts)
                      .divide(BigDecimal.valueOf(phases), 4, RoundingMode.HALF_UP)
                      .stripTrailingZeros());
            })
        .toList();
  }
}

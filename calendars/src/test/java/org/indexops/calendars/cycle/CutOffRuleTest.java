package org.indexops.calendars.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutOffRuleTest {
  private static final YearMonth MAY_2026 = YearMonth.of(2026, 5);
  private final CutOffRule rule = new CutOffRule(TradingCalendars.builtIn().us());

  /** 29 March 2024 was Good Friday, and 31 May 2021 Memorial Day. */
  @ParameterizedTest
  @CsvSource({
    "2026-05, 2026-02-27, 2026-03-31, 2026-04-30",
    "2024-05, 2024-02-29, 2024-03-28, 2024-04-30",
    "2021-08, 2021-05-28, 2021-06-30, 2021-07-30",
    "2026-02, 2025-11-28, 2025-12-31, 2026-01-30"
  })
  void eachCutOffIsTheLastOpenDayOfItsMonth(
      YearMonth period, LocalDate universe, LocalDate liquidity, LocalDate price) {
    assertThat(rule.lastPriceDay(period, DayCalendar.BUSINESS_DAYS.lastOf(period)))
        .isEqualTo(price);
    assertThat(rule.cutOffs(new ReviewOverride(period, null, null, null), price))
        .isEqualTo(new CutOffs(universe, liquidity, price));
  }

  /** The book's example: effective on 26 November 2024, and Thanksgiving does not count. */
  @Test
  void anEarlyImplementationShiftsThePriceWindow() {
    YearMonth period = YearMonth.of(2024, 11);
    LocalDate implement = LocalDate.of(2024, 11, 25);

    assertThat(rule.firstPriceDay(period, implement)).isEqualTo("2024-10-15");
    assertThat(rule.withPriceCutOff(new ReviewOverride(period, null, null, implement)).cutOff())
        .isEqualTo("2024-10-28");
  }

  @Test
  void aCutOffThatIsNotStatedNeverFollowsTheNext() {
    LocalDate early = LocalDate.of(2026, 2, 13);

    assertThat(
            rule.cutOffs(
                    new ReviewOverride(MAY_2026, null, null, null, null, early, null),
                    LocalDate.of(2026, 4, 30))
                .universe())
        .isEqualTo(early);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-02-20 | 2026-04-30 |",
        "| 2026-05-01 | expected liquidity_cut_off between 2025-11-01 and the price cut-off (2026-04-30), not on 2026-05-01",
        "2026-04-01 | | expected universe_cut_off between 2025-11-01 and the liquidity cut-off (2026-03-31), not on 2026-04-01",
        "2025-02-27 | | expected universe_cut_off between 2025-11-01 and the liquidity cut-off (2026-03-31), not on 2025-02-27",
        "2026-02-28 | | expected universe_cut_off on a business day, which 2026-02-28 is not"
      })
  void statedCutOffsMustBeInOrder(LocalDate universe, LocalDate liquidity, String objection) {
    assertThat(
            rule.objection(
                    new ReviewOverride(MAY_2026, null, null, null, universe, liquidity, null),
                    LocalDate.of(2026, 4, 30))
                .orElse(null))
        .isEqualTo(objection);
  }
}

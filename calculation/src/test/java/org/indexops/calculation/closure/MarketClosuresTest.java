package org.indexops.calculation.closure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketClosuresTest {
  private static final Country NZ = new Country("NZ");
  private static final Country NP = new Country("NP");
  private static final LocalDate MON_2020_08_31 = LocalDate.of(2020, 8, 31);

  @ParameterizedTest
  @CsvSource({"0, 2020-09-02", "2, 2020-09-04", "3, 2020-09-07"})
  void changesWaitForTheFirstTradingDayAndTheLag(int lag, LocalDate implement) {
    assertThat(
            closed(NZ, MON_2020_08_31, MON_2020_08_31.plusDays(1))
                .reopening(NZ, MON_2020_08_31, lag, List::of))
        .contains(new Reopening(LocalDate.of(2020, 9, 2), Optional.of(implement)));
  }

  @Test
  void aClosureOnAScheduledHolidayPostponesNothing() {
    Country gb = new Country("GB");
    assertThat(closed(gb, MON_2020_08_31).strikes(gb, MON_2020_08_31, Closure.Kind.FULL_DAY))
        .isFalse();
    assertThat(closed(NZ, MON_2020_08_31).strikes(NZ, MON_2020_08_31, Closure.Kind.FULL_DAY))
        .isTrue();
  }

  @Test
  void aCountryWithNoCalendarReopensOnItsFirstBusinessDayWithPrices() {
    LocalDate sunday = LocalDate.of(2020, 9, 6);
    MarketClosures closures = closed(NP, MON_2020_08_31);
    assertThat(
            closures
                .reopening(NP, MON_2020_08_31, 0, () -> List.of(sunday, sunday.plusDays(1)))
                .map(Reopening::firstDay))
        .contains(sunday.plusDays(1));
    assertThat(closures.reopening(NP, MON_2020_08_31, 0, List::of)).isEmpty();
  }

  /** Closed on Monday 31 August. Live, the prices of days to come are taken on trust. */
  @ParameterizedTest
  @CsvSource({
    "2020-09-02,           , 2020-09-02",
    "2020-08-31,           ,           ",
    "2020-09-05,           ,           ",
    "2020-08-28, 2020-08-27, 2020-09-01",
    "2020-08-28, 2020-09-02, 2020-09-02",
    "2020-09-01, 2020-09-02, 2020-09-01"
  })
  void aMarketNeedsClosingPricesAsWellAsATradingDay(
      LocalDate priced, LocalDate expectedFrom, LocalDate first) {
    assertThat(
            closed(NZ, MON_2020_08_31)
                .firstDayWithPrices(NZ, MON_2020_08_31, List.of(priced), expectedFrom))
        .isEqualTo(Optional.ofNullable(first));
  }

  private static MarketClosures closed(Country country, LocalDate... days) {
    return new MarketClosures(
        Stream.of(days).map(day -> new Closure(day, country, Closure.Kind.FULL_DAY)).toList(),
        TradingCalendars.builtIn());
  }
}

package org.indexops.calculation.closure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * 29 May 2026 is a Friday. The table has France closed on 10 June, and it is declared closed from
 * 15 to 17 June.
 */
class ClosureSpanTest {
  private static final Country FRANCE = new Country("FR");
  private static final MarketClosures KNOWN =
      new MarketClosures(
          List.of(new Closure(LocalDate.of(2026, 6, 10), FRANCE, Closure.Kind.FULL_DAY)),
          TradingCalendars.builtIn());
  private static final ClosureSpan IN_JUNE =
      new ClosureSpan(
          FRANCE, Closure.Kind.FULL_DAY, LocalDate.of(2026, 6, 15), LocalDate.of(2026, 6, 18));

  @ParameterizedTest
  @CsvSource({
    "FR, FULL_DAY, 2026-05-29, 2026-06-03,",
    "FR, FULL_DAY, 2026-06-18,           ,",
    "JP, FULL_DAY, 2026-05-29,           ,",
    "FR, FULL_DAY, 2026-05-29, 2026-06-06, 'a Saturday'",
    "BT, FULL_DAY, 2026-05-29, 2026-06-06, 'a Saturday'",
    "FR, FULL_DAY, 2026-04-29, 2026-05-01, does not trade on 2026-05-01",
    "FR, FULL_DAY, 2026-05-29, 2026-06-10, does not trade on 2026-06-10",
    "FR, FULL_DAY, 2026-05-29, 2026-06-15, does not trade on 2026-06-15",
    "FR, FULL_DAY, 2026-05-29, 2026-05-28, after 2026-05-29",
    "FR, FULL_DAY, 2026-06-22, 2062-06-23, too far ahead",
    "FR, FULL_DAY, 2026-05-30,           , no trading day",
    "FR, FULL_DAY, 2026-05-29,           , already declared closed from 2026-06-15",
    "FR, OUTAGE  , 2026-06-17,           , already declared closed from 2026-06-15",
    "FR, OUTAGE  , 2026-06-10,           , closures table",
    "FR, OUTAGE  , 2026-05-29, 2026-06-01, no reopening day"
  })
  void onlyWhatCanBeTrueMayBeDeclared(
      String country, Closure.Kind kind, LocalDate first, LocalDate reopens, String objection) {
    Optional<String> found =
        new ClosureSpan(new Country(country), kind, first, reopens)
            .objection(KNOWN, List.of(IN_JUNE));

    if (objection == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).get().asString().contains(objection);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_DAY, 2026-06-15, 2026-06-18,",
    "FULL_DAY, 2026-06-15, 2026-06-17, 2026-06-17",
    "FULL_DAY, 2026-06-15, 2026-06-22, 2026-06-18",
    "FULL_DAY, 2026-06-15,           , 2026-06-18",
    "FULL_DAY, 2026-06-12, 2026-06-18, 2026-06-12",
    "FULL_DAY, 2026-06-16, 2026-06-18, 2026-06-15",
    "OUTAGE  , 2026-06-15,           , 2026-06-15"
  })
  void aCorrectionReachesBackToTheFirstDayThatItChanges(
      Closure.Kind kind, LocalDate first, LocalDate reopens, LocalDate expected) {
    assertThat(IN_JUNE.firstDifference(new ClosureSpan(FRANCE, kind, first, reopens)))
        .isEqualTo(Optional.ofNullable(expected));
  }
}

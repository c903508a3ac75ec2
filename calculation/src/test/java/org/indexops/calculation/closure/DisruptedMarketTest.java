package org.indexops.calculation.closure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisruptedMarketTest {
  @ParameterizedTest
  @CsvSource({
    // live, this market, its choice, another market, and what becomes of this one
    "true,  FULL_DAY,           ,         , WAITS_FOR_REOPENING",
    "true,  FULL_DAY,           , OUTAGE  , WAITS_FOR_REOPENING",
    "true,  FULL_DAY,           , FULL_DAY, WAITS_FOR_CHOICE",
    "true,  FULL_DAY, POSTPONE  , FULL_DAY, WAITS_FOR_REOPENING",
    "true,  FULL_DAY, AS_PLANNED,         , GOES_AHEAD",
    "true,  FULL_DAY, AS_PLANNED, FULL_DAY, GOES_AHEAD",
    "true,  OUTAGE  ,           ,         , WAITS_FOR_CHOICE",
    "true,  OUTAGE  , POSTPONE  ,         , WAITS_FOR_REOPENING",
    "true,  OUTAGE  , AS_PLANNED,         , GOES_AHEAD",
    "false, FULL_DAY,           , FULL_DAY, WAITS_FOR_REOPENING",
    "false, FULL_DAY, AS_PLANNED,         , GOES_AHEAD",
    "false, OUTAGE  ,           ,         , GOES_AHEAD"
  })
  void aMarketWaitsOrGoesAhead(
      boolean live,
      Closure.Kind kind,
      ClosureChoice choice,
      Closure.Kind other,
      DisruptedMarket.Treatment expected) {
    DisruptedMarket france = new DisruptedMarket(new Country("FR"), kind, choice);
    List<DisruptedMarket> all =
        other == null
            ? List.of(france)
            : List.of(france, new DisruptedMarket(new Country("JP"), other, null));

    assertThat(france.treatment(all, live)).isEqualTo(expected);
  }
}

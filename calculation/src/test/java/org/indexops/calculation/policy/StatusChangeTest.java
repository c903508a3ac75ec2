package org.indexops.calculation.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusChangeTest {
  @ParameterizedTest
  @CsvSource({
    "STANDALONE, EMERGING, 2, 2028-11 emerging 0.5; 2029-02 emerging 1",
    "EMERGING, FRONTIER, 3, 2028-11 emerging 0.6667; 2029-02 emerging 0.3333; 2029-05 frontier 1",
    "EMERGING, DEVELOPED, 1, 2028-11 developed 1"
  })
  void aCountryEntersWithItsFirstPhaseAndLeavesWithItsLast(
      MarketStatus from, MarketStatus to, int phases, String expected) {
    assertThat(new StatusChange(new Country("SA"), from, to, YearMonth.of(2028, 11), phases).rows())
        .map(row -> YearMonth.from(row.date()) + " " + row.status().code() + " " + row.inclusion())
        .containsExactly(expected.split("; ", -1));
  }
}

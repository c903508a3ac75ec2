package org.indexops.reports.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calendars.market.DayCalendar;
import org.junit.jupiter.api.Test;

/** The deviations were worked out with Python's statistics.stdev, times the root of 261. */
class PerformanceTest {
  private static final LocalDate WED_2020_12_30 = LocalDate.of(2020, 12, 30);
  private static final LocalDate THU_2020_12_31 = LocalDate.of(2020, 12, 31);
  private static final LocalDate MON_2021_01_04 = LocalDate.of(2021, 1, 4);

  private final Performance index = weekdays(100, 110, 99, 88, 121);

  @Test
  void volatilityAndTrackingErrorAreSampleDeviationsOfDailyReturns() {
    assertThat(index.volatility()).hasValueCloseTo(3.678836338511888, within(1e-12));
    assertThat(index.trackingError(weekdays(100, 105, 105, 84, 84)))
        .hasValueCloseTo(3.2067772200277473, within(1e-12));
    assertThat(index.trackingError(weekdays(200, 220, 198, 176, 242))).hasValue(0);
  }

  @Test
  void aYearStartsFromTheLastLevelBeforeIt() {
    SortedMap<Integer, Performance> years = index.byYear();

    assertThat(years.keySet()).containsExactly(2020, 2021);
    assertThat(years.get(2020).totalReturn()).hasValueCloseTo(0.1, within(1e-12));
    assertThat(years.get(2020).volatility()).isEmpty();
    assertThat(years.get(2021).first()).isEqualTo(THU_2020_12_31);
    assertThat(years.get(2021).totalReturn()).hasValueCloseTo(0.1, within(1e-12));
    assertThat(years.get(2021).volatility()).hasValueCloseTo(4.4832223241110185, within(1e-12));
    assertThat(index.between(THU_2020_12_31, MON_2021_01_04).byYear().keySet())
        .containsExactly(2021);
  }

  @Test
  void aDrawdownRunsFromTheHighestLevelBeforeIt() {
    Performance.Drawdown largest = index.largestDrawdown();

    assertThat(largest.depth()).isCloseTo(-0.2, within(1e-12));
    assertThat(largest.peak()).isEqualTo(THU_2020_12_31);
    assertThat(largest.trough()).isEqualTo(MON_2021_01_04);
  }

  @Test
  void theYearlyRateCompoundsAndNeedsAYear() {
    Performance twoYears =
        new Performance(
            new TreeMap<>(Map.of(LocalDate.of(2018, 12, 31), 100.0, THU_2020_12_31, 121.0)));

    assertThat(twoYears.yearlyRate()).hasValueCloseTo(0.09992829153182337, within(1e-12));
    assertThat(index.yearlyRate()).isEmpty();
  }

  @Test
  void aLevelOfZeroHasNoReturnAfterIt() {
    Performance spent = weekdays(100, 0, 0, 0);

    assertThat(spent.totalReturn()).hasValue(-1);
    assertThat(spent.volatility()).isEmpty();
    assertThat(spent.byYear().get(2021).totalReturn()).isEmpty();
    assertThat(spent.largestDrawdown().depth()).isEqualTo(-1);
  }

  private static Performance weekdays(double... levels) {
    NavigableMap<LocalDate, Double> series = new TreeMap<>();
    for (int i = 0; i < levels.length; i++) {
      series.put(DayCalendar.BUSINESS_DAYS.shift(WED_2020_12_30, i), levels[i]);
    }
    return new Performance(series);
  }
}

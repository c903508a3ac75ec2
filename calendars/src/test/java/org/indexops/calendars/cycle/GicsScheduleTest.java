package org.indexops.calendars.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GicsScheduleTest {
  private static final GicsSchedule SCHEDULE =
      new GicsSchedule(TradingCalendars.builtIn().us(), 10);

  @ParameterizedTest
  @CsvSource({
    "2021-05, 2021-05-03, 2021-05-14, 2021-05-28",
    "2023-11, 2023-11-01, 2023-11-15, 2023-11-30",
    "2024-01, 2024-01-02, 2024-01-17, 2024-01-31"
  })
  void countsUsTradingDays(
      YearMonth month, LocalDate first, LocalDate second, LocalDate implement) {
    assertThat(SCHEDULE.dates(month)).isEqualTo(new GicsDates(month, first, second, implement));
  }

  @ParameterizedTest
  @CsvSource({
    "2021-05-01, 2021-05-03",
    "2021-05-03, 2021-05-03",
    "2021-05-04, 2021-05-14",
    "2021-05-14, 2021-05-14",
    "2021-05-15, 2021-06-01"
  })
  void announcesACodeOnTheFirstDayThatCan(LocalDate known, LocalDate announced) {
    assertThat(SCHEDULE.announcementOf(known)).isEqualTo(announced);
  }

  @Test
  void secondAnnouncementNeverPrecedesTheFirst() {
    // September 2001 had 15 trading days.
    GicsDates dates = new GicsSchedule(SCHEDULE.us(), 18).dates(YearMonth.of(2001, 9));

    assertThat(dates.second()).isEqualTo(LocalDate.of(2001, 9, 4));
  }
}

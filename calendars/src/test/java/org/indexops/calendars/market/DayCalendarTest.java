package org.indexops.calendars.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayCalendarTest {
  private static final DayCalendar US = TradingCalendars.builtIn().us();

  @ParameterizedTest
  @CsvSource({
    "2024-05-24, 1, 2024-05-27, 2024-05-28", // Memorial Day
    "2024-04-01, -1, 2024-03-29, 2024-03-28", // Good Friday
    "2024-05-31, -10, 2024-05-17, 2024-05-16",
    "2024-06-01, 1, 2024-06-03, 2024-06-03", // from a Saturday
    "2012-10-26, 1, 2012-10-29, 2012-10-31", // Hurricane Sandy
    "2024-05-31, 0, 2024-05-31, 2024-05-31"
  })
  void shiftsByOpenDays(LocalDate from, int days, LocalDate business, LocalDate trading) {
    assertThat(DayCalendar.BUSINESS_DAYS.shift(from, days)).isEqualTo(business);
    assertThat(US.shift(from, days)).isEqualTo(trading);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03, 2024-03-01, 2024-03-28",
    "2024-09, 2024-09-03, 2024-09-30",
    "2007-01, 2007-01-03, 2007-01-31"
  })
  void findsAMonthsFirstAndLastDay(YearMonth month, LocalDate first, LocalDate last) {
    assertThat(US.firstOf(month)).isEqualTo(first);
    assertThat(US.lastOf(month)).isEqualTo(last);
  }

  @ParameterizedTest
  @CsvSource({
    "2023-12-31, 2024-12-31, 252",
    "2024-05-24, 2024-05-28, 1",
    "2024-05-28, 2024-05-28, 0",
    "2024-05-28, 2024-05-24, 0"
  })
  void countsOpenDaysAfterTheStart(LocalDate start, LocalDate end, int expected) {
    assertThat(US.daysBetween(start, end)).isEqualTo(expected);
  }
}

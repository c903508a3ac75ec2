package org.indexops.calendars.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmendedCalendarsTest {
  @TempDir Path folder;

  @Test
  void amendsABuiltInCalendarAndKeepsTheRest() throws IOException {
    TradingCalendar us =
        with(
                "us.calendar",
                "\uFEFF# Ours\r\nclosed: 2027-03-02 Snow day\r\nOPEN: 2027-07-05\r\ncoverage: 2036-01-01 2036-12-31\r\n")
            .us();

    assertThat(us.isOpen(LocalDate.of(2027, 3, 2))).isFalse();
    assertThat(us.holidayName(LocalDate.of(2027, 3, 2))).contains("Snow day");
    assertThat(us.isOpen(LocalDate.of(2027, 7, 5))).isTrue();
    assertThat(us.isOpen(LocalDate.of(2027, 1, 1))).isFalse();
    assertThat(us.isOpen(LocalDate.of(2036, 1, 2))).isTrue();
    assertThat(TradingCalendars.builtIn().us().isOpen(LocalDate.of(2027, 3, 2))).isTrue();
  }

  @Test
  void aConfirmedYearReplacesEstimatedHolidaysAndKeepsProjectedOnes() throws IOException {
    String year = "closed: 2027-03-02\ncoverage: 2027-01-01 2027-12-31\n";
    with("US.calendar", year);
    TradingCalendars calendars = with("CN.calendar", year);
    TradingCalendar china = calendars.find(new Country("CN")).orElseThrow();

    assertThat(china.holidays().keySet())
        .filteredOn(day -> day.getYear() == 2027)
        .containsExactly(LocalDate.of(2027, 3, 2));
    assertThat(china.isOpen(LocalDate.of(2028, 10, 2))).isFalse();
    assertThat(china.projection(LocalDate.of(2027, 12, 31))).isEmpty();
    assertThat(china.projection(LocalDate.of(2028, 1, 1))).isPresent();
    assertThat(calendars.us().describeHoliday(LocalDate.of(2027, 9, 6))).contains("Labor Day");
  }

  @Test
  void addsACountry() throws IOException {
    TradingCalendar nepal =
        with(
                "NP.calendar",
                """
        source: the exchange's circular
        coverage: 2027-01-01 2027-12-31
        week: 2027-01-01 Sun Mon Tue Wed Thu
        closed: 2027-01-07
        """)
            .find(new Country("NP"))
            .orElseThrow();

    // Wednesday, then a holiday and the weekend.
    assertThat(nepal.next(LocalDate.of(2027, 1, 6))).isEqualTo(LocalDate.of(2027, 1, 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      US  | shut: 2027-03-02                          | line 1: 'shut: 2027-03-02': expected source:
      US  | 2027-03-02                                | expected source:
      US  | closed: 2027-02-30                        | expected a date
      US  | week:                                     | expected a date
      US  | week: 2027-01-01 Mon Tues                 | then days such as
      US  | closed: 2027-03-02;open: 2027-03-02       | line 2: 'open: 2027-03-02': the file calls this day both
      US  | closed: 2036-03-03                        | outside the coverage
      US  | coverage: 2037-01-01 2037-12-31           | adjoin the present coverage
      US  | coverage: 2036-12-31 2036-01-01           | the first day, then the last
      US  | coverage: 1999-01-01 1999-12-31           | a week: line that holds from 1999-01-01
      NP  | closed: 2027-01-07                        | a new calendar needs
      USA | closed: 2027-03-02                        | a country's code as the name
      """)
  void namesTheFileAndTheMistake(String country, String lines, String expected) {
    assertThatThrownBy(() -> with(country + ".calendar", lines.replace(';', '\n')))
        .isInstanceOf(CalendarException.class)
        .hasMessageContainingAll(country + ".calendar", expected);
  }

  private TradingCalendars with(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return TradingCalendars.amendedBy(folder);
  }
}

package org.indexops.calendars.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInCalendarsTest {
  private static final TradingCalendars CALENDARS = TradingCalendars.builtIn();

  static List<String> fileNames() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/main/resources/org/indexops/calendars/market"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fileNames")
  void everyFileParsesAndHasAPlausibleYear(String name) {
    TradingCalendar calendar =
        CALENDARS.find(new Country(name.replace(".calendar", ""))).orElseThrow();

    assertThat(calendar.source()).contains("holidays");
    assertThat(calendar.last()).isAfterOrEqualTo("2028-12-31");
    assertThat(calendar.projection(calendar.last())).isPresent();
    assertThat(calendar.daysBetween(calendar.last().minusYears(1), calendar.last()))
        .isBetween(230, 262);
  }

  @ParameterizedTest
  @CsvSource({
    "US, 2001-09-11, false",
    "US, 2024-11-29, true",
    "GB, 2022-09-19, false",
    "GB, 2024-07-04, true",
    "JP, 2024-01-03, false",
    // Where the sources differ.
    "KR, 2026-07-17, false",
    "MX, 2024-10-01, false",
    "ZA, 2024-05-29, false",
    "TW, 2024-07-24, false",
    "IN, 2024-01-22, false",
    "LT, 2025-12-25, false",
    "TH, 2024-01-02, true",
    "IT, 2025-06-02, true",
    // Estimates.
    "CN, 2028-10-02, false",
    "EG, 2027-01-07, false",
    "EG, 2027-01-10, true",
    // Tel Aviv traded Sunday to Thursday until January 2026, and Monday to Friday since.
    "IL, 2025-12-28, true",
    "IL, 2025-12-26, false",
    "IL, 2026-01-09, true",
    "IL, 2026-01-11, false"
  })
  void knowsWhichDaysTrade(String country, LocalDate day, boolean open) {
    assertThat(CALENDARS.find(new Country(country)).orElseThrow().isOpen(day)).isEqualTo(open);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1999-12-31", "2036-01-01"})
  void refusesToGuessOutsideItsCoverage(LocalDate day) {
    assertThatThrownBy(() -> CALENDARS.us().isOpen(day))
        .isInstanceOf(CalendarException.class)
        .hasMessageContainingAll(
            "2000-01-01 to 2035-12-31", day.toString(), "calendars/US.calendar");
  }

  @Test
  void coversEveryDevelopedEmergingFrontierAndStandaloneMarket() {
    String markets =
        """
        AT AU BE CA CH DE DK ES FI FR GB HK IE IL IT JP NL NO NZ PT SE SG US
        AE BR CL CN CO CZ EG GR HU ID IN KR KW MX MY PE PH PL QA SA TH TR TW ZA
        BD PK VN IS JO KZ OM RO BH HR KE LK MA MU RS SI TN EE LT LV BF BJ CI GW ML NE SN TG
        AR BA BG BW JM LB MT NG PA PS TT UA ZW""";
    assertThat(markets.split("\\s"))
        .hasSize(88)
        .allMatch(code -> CALENDARS.find(new Country(code)).isPresent());
  }

  @Test
  void marksHolidaysThatAreOnlyProjected() {
    assertThat(CALENDARS.us().describeHoliday(LocalDate.of(2026, 9, 7))).contains("Labor Day");
    assertThat(CALENDARS.us().describeHoliday(LocalDate.of(2028, 9, 4)))
        .contains("Labor Day, projected");
  }

  @Test
  void hasNoCalendarForNepal() {
    assertThat(CALENDARS.find(new Country("NP"))).isEmpty();
  }
}

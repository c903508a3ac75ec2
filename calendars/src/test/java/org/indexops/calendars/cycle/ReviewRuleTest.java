package org.indexops.calendars.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewRuleTest {
  private static final Map<String, ReviewRule> RULES =
      Map.of(
          "msci",
          ReviewRule.msci(10),
          "sp",
          ReviewRule.sp(TradingCalendars.builtIn().us(), 5, 4, 7));

  @ParameterizedTest
  @CsvSource({
    "msci, 2024-02, 2024-01-31, 2024-02-15, 2024-02-29",
    "msci, 2024-08, 2024-07-31, 2024-08-16, 2024-08-30",
    "msci, 2021-05, 2021-04-30, 2021-05-17, 2021-05-31", // Memorial Day is a business day
    "msci, 2021-11, 2021-10-29, 2021-11-16, 2021-11-30",
    "sp, 2024-03, 2024-02-29, 2024-03-21, 2024-03-28", // Good Friday is no trading day
    "sp, 2016-03, 2016-02-29, 2016-03-23, 2016-03-31",
    "sp, 2024-09, 2024-08-30, 2024-09-23, 2024-09-30"
  })
  void derivesDatesFromTheMonth(
      String rule, YearMonth period, LocalDate cutOff, LocalDate announce, LocalDate implement) {
    assertThat(RULES.get(rule).dates(period))
        .isEqualTo(new ReviewDates(period, cutOff, announce, implement));
  }

  @Test
  void announcementMovesWithTheImplementation() {
    ReviewOverride override =
        new ReviewOverride(YearMonth.of(2024, 11), null, null, LocalDate.of(2024, 11, 25));

    assertThat(RULES.get("msci").objection(override)).isEmpty();
    assertThat(RULES.get("msci").dates(override).announce()).isEqualTo(LocalDate.of(2024, 11, 11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      msci | 2024-06 |            |            |            | February, May, August, November
      msci | 2024-05 |            |            | 2025-05-30 | between 2024-03-01 and 2024-06-30
      msci | 2024-05 |            |            | 2024-05-25 | implement on a business day
      msci | 2024-05 | 2024-05-17 |            |            | before the announcement
      msci | 2024-05 |            | 2024-05-20 |            | 9 business days of notice; expected at least 10
      msci | 2024-05 |            | 2024-06-03 |            | 0 business days of notice
      sp   | 2024-03 |            |            | 2024-03-29 | implement on a US trading day
      sp   | 2024-09 |            | 2024-09-25 |            | 3 US trading days of notice; expected at least 4
      sp   | 2024-09 |            | 2024-09-18 |            | 8 US trading days of notice; expected at most 7
      sp   | 2024-09 |            |            | 2042-09-30 | between 2024-07-01 and 2024-10-31
      """)
  void objectsToAnOverride(
      String rule,
      YearMonth period,
      LocalDate cutOff,
      LocalDate announce,
      LocalDate implement,
      String expected) {
    assertThat(
            RULES
                .get(rule)
                .objection(new ReviewOverride(period, cutOff, announce, implement))
                .orElseThrow())
        .contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-09-24", "2024-09-19"})
  void allowsFourToSevenDaysOfNotice(LocalDate announce) {
    assertThat(
            RULES
                .get("sp")
                .objection(new ReviewOverride(YearMonth.of(2024, 9), null, announce, null)))
        .isEmpty();
  }

  @Test
  void scheduleFindsAReviewMovedOutOfItsMonth() {
    YearMonth may = YearMonth.of(2024, 5);
    LocalDate june3 = LocalDate.of(2024, 6, 3);
    ReviewSchedule schedule =
        new ReviewSchedule(RULES.get("msci"), List.of(new ReviewOverride(may, null, null, june3)));

    assertThat(schedule.touching(june3, june3))
        .extracting(ReviewDates::period)
        .containsExactly(may);
    assertThat(schedule.touching(june3.plusDays(1), LocalDate.of(2024, 7, 30))).isEmpty();
  }
}

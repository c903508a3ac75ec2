package org.indexops.calendars.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexScheduleTest {
  private static final TradingCalendars CALENDARS = TradingCalendars.builtIn();

  @ParameterizedTest
  @CsvSource({
    // calendar, implement, cut-off, announce, if closed, period: cut-off, announcement, close
    "US, third friday, 10 days before, 5 days before, PREVIOUS, 2024-03, 2024-03-01, 2024-03-08, 2024-03-15",
    // Juneteenth
    "US, third friday, 10 days before, 5 days before, PREVIOUS, 2026-06, 2026-06-04, 2026-06-11, 2026-06-18",
    "US, third friday, 10 days before, , NEXT, 2026-06, 2026-06-05, 2026-06-08, 2026-06-22",
    ", first day, last day of previous month, , PREVIOUS, 2024-01, 2023-12-29, 2024-01-01, 2024-01-01",
    "US GB, last day, second wednesday, 2 days before, PREVIOUS, 2021-05, 2021-05-12, 2021-05-26, 2021-05-28",
    // New Year's Day and Memorial Day move the day out of its month.
    "US, first friday, 1 day before, , PREVIOUS, 2021-01, 2020-12-30, 2020-12-31, 2020-12-31",
    "US, last monday, fourth monday of previous month, , NEXT, 2021-05, 2021-04-26, 2021-04-27, 2021-06-01",
    // Riyadh trades on Sunday 1 September, on which no index has a close.
    "SA, first day, 1 day before, , PREVIOUS, 2024-09, 2024-08-29, 2024-09-02, 2024-09-02"
  })
  void datesAReview(
      String calendar,
      String implement,
      String cutOff,
      String announce,
      IfClosed ifClosed,
      YearMonth period,
      LocalDate selected,
      LocalDate told,
      LocalDate close) {
    assertThat(
            ReviewRule.of(schedule(calendar, implement, cutOff, announce, ifClosed), CALENDARS)
                .dates(period))
        .isEqualTo(new ReviewDates(period, selected, told, close));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"first day", "last friday of previous month", "1 day before", "10 days before"})
  void aDayIsWrittenAsItIsRead(String text) {
    assertThat(ScheduleDay.parse(text.toUpperCase(Locale.ROOT))).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "second day",
        "fifth friday",
        "third sunday",
        "-1 days before",
        "999 days before",
        ""
      })
  void refusesOtherDays(String text) {
    assertThatThrownBy(() -> ScheduleDay.parse(text)).hasMessageStartingWith("expected");
  }

  @Test
  void findsTheFirstMonthWhoseDatesAreOutOfOrder() {
    // The second Wednesday follows the second Friday when a month starts on a Thursday or Friday.
    LocalDate from = LocalDate.of(2024, 4, 1);
    assertThat(
            schedule(null, "second friday", "second wednesday", null, IfClosed.PREVIOUS)
                .objection(CALENDARS, from))
        .hasValueSatisfying(
            why -> assertThat(why).contains("out of order in 2024-08", "2024-08-09"));
    assertThat(
            schedule("US", "third friday", "second wednesday", null, IfClosed.PREVIOUS)
                .objection(CALENDARS, from))
        .isEmpty();
  }

  @Test
  void anOverrideMovesTheDaysThatCountBackAndKeepsTheNotice() {
    ReviewRule rule =
        ReviewRule.of(
            schedule("US", "third friday", "10 days before", "5 days before", IfClosed.PREVIOUS),
            CALENDARS);
    YearMonth march = YearMonth.of(2024, 3);

    assertThat(rule.dates(new ReviewOverride(march, null, null, march.atDay(22))))
        .isEqualTo(new ReviewDates(march, march.atDay(8), march.atDay(15), march.atDay(22)));
    assertThat(rule.objection(new ReviewOverride(march, null, march.atDay(12), null)))
        .hasValueSatisfying(why -> assertThat(why).contains("3 US trading days", "at least 5"));
    assertThat(rule.objection(new ReviewOverride(march, null, null, march.atDay(29))))
        .hasValueSatisfying(why -> assertThat(why).contains("on a US trading day"));
  }

  private static IndexSchedule schedule(
      String calendar, String implement, String cutOff, String announce, IfClosed ifClosed) {
    return new IndexSchedule(
        List.of(Month.values()),
        calendar == null ? List.of() : Stream.of(calendar.split(" ")).map(Country::new).toList(),
        ScheduleDay.parse(implement),
        ScheduleDay.parse(cutOff),
        announce == null ? null : ScheduleDay.parse(announce),
        ifClosed);
  }
}

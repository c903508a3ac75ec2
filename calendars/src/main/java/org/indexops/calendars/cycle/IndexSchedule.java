package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.market.CalendarException;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.jspecify.annotations.Nullable;

/**
 * The {@code schedule} of an index: when its own reviews select, announce and take effect.
 *
 * @param calendar the markets that must all trade on its days; none for Monday to Friday
 * @param implement a day of a month, since the others may count back from it
 * @param announce null for the first day after the cut-off
 */
public record IndexSchedule(
    List<Month> months,
    List<Country> calendar,
    ScheduleDay implement,
    ScheduleDay cutOff,
    @Nullable ScheduleDay announce,
    IfClosed ifClosed) {
  /** In this time, every month starts on every weekday, in leap years too. */
  private static final int YEARS_UNTIL_WEEKDAYS_REPEAT = 28;

  /** Holidays move a day by less than this. */
  private static final int LONGEST_CLOSURE_DAYS = 21;

  public IndexSchedule {
    months = months.stream().distinct().sorted().toList();
    calendar = calendar.stream().distinct().sorted().toList();
    if (months.isEmpty()) {
      throw new IllegalArgumentException("expected at least one month");
    }
    if (!(implement instanceof ScheduleDay.InMonth)) {
      throw new IllegalArgumentException(
          "expected the implementation on a day of the month, such as 'third friday' or 'last day'");
    }
  }

  /** Never a Saturday or a Sunday, on which no index has a close. */
  public DayCalendar days(TradingCalendars calendars) {
    List<TradingCalendar> markets = markets(calendars);
    return day ->
        DayCalendar.BUSINESS_DAYS.isOpen(day)
            && markets.stream().allMatch(market -> market.isOpen(day));
  }

  /** Such as "US trading day". */
  public String dayName() {
    return calendar.isEmpty()
        ? "business day"
        : calendar.stream()
            .map(Country::code)
            .collect(Collectors.joining(" and ", "", " trading day"));
  }

  /** Says why the schedule cannot stand in some year from a day on, if it cannot. */
  public Optional<String> objection(TradingCalendars calendars, LocalDate from) {
    List<TradingCalendar> markets;
    try {
      markets = markets(calendars);
    } catch (CalendarException unknown) {
      return Optional.of(String.valueOf(unknown.getMessage()));
    }
    DayCalendar days = days(calendars);
    YearMonth last =
        YearMonth.from(
            markets.stream()
                .map(TradingCalendar::last)
                .min(Comparator.naturalOrder())
                .orElse(from.plusYears(YEARS_UNTIL_WEEKDAYS_REPEAT)));
    return Stream.iterate(
            YearMonth.from(from), month -> !month.isAfter(last), month -> month.plusMonths(1))
        .filter(period -> months.contains(period.getMonth()))
        .flatMap(period -> covered(period, days).stream())
        .flatMap(
            dates ->
                disorder(dates).map(why -> "in %s: %s".formatted(dates.period(), why)).stream())
        .findFirst()
        .map(why -> "its dates are out of order " + why);
  }

  /** A date that the override leaves empty follows the schedule. */
  ReviewDates dates(ReviewOverride override, DayCalendar days) {
    YearMonth period = override.period();
    LocalDate close =
        Objects.requireNonNullElseGet(
            override.implement(), () -> implementDay().in(period, days, ifClosed));
    LocalDate selected =
        Objects.requireNonNullElseGet(override.cutOff(), () -> date(cutOff, period, close, days));
    LocalDate told =
        Objects.requireNonNullElseGet(
            override.announce(),
            () -> announce == null ? days.next(selected) : date(announce, period, close, days));
    return new ReviewDates(period, selected, told, close);
  }

  /** The notice that it promises, which only {@code N days before} does. */
  int statedNotice() {
    return announce instanceof ScheduleDay.Before before ? before.days() : 0;
  }

  /**
   * The periods whose reviews may have a step from one day to another, or span those days. It asks
   * the calendar about as few other days as it can, since that may not cover them.
   */
  Stream<YearMonth> periodsAround(LocalDate from, LocalDate to, DayCalendar days) {
    return Stream.iterate(YearMonth.from(from).minusMonths(1), month -> month.plusMonths(1))
        .filter(period -> months.contains(period.getMonth()))
        .filter(period -> !latestClose(period).isBefore(from))
        .takeWhile(period -> !isSelectedAfter(to, period, days));
  }

  static Optional<String> disorder(ReviewDates dates) {
    if (!dates.cutOff().isBefore(dates.announce())) {
      return Optional.of(
          "expected the cut-off (%s) before the announcement (%s)"
              .formatted(dates.cutOff(), dates.announce()));
    }
    return dates.announce().isAfter(dates.implement())
        ? Optional.of(
            "expected the announcement (%s), which follows the cut-off (%s), no later than the implementation (%s)"
                .formatted(dates.announce(), dates.cutOff(), dates.implement()))
        : Optional.empty();
  }

  private LocalDate latestClose(YearMonth period) {
    ScheduleDay.InMonth day = implementDay();
    boolean maySpill = day.weekday() != null && ifClosed == IfClosed.NEXT;
    return day.month(period).atEndOfMonth().plusDays(maySpill ? LONGEST_CLOSURE_DAYS : 0);
  }

  private boolean isSelectedAfter(LocalDate day, YearMonth period, DayCalendar days) {
    try {
      return byRule(period, days).cutOff().isAfter(day);
    } catch (CalendarException uncovered) {
      // Holidays can only bring a cut-off forward by a little. One that may be near is an error.
      return byRule(period, DayCalendar.BUSINESS_DAYS)
          .cutOff()
          .minusDays(LONGEST_CLOSURE_DAYS)
          .isAfter(day);
    }
  }

  private Optional<ReviewDates> covered(YearMonth period, DayCalendar days) {
    try {
      return Optional.of(byRule(period, days));
    } catch (CalendarException uncovered) {
      return Optional.empty();
    }
  }

  private ReviewDates byRule(YearMonth period, DayCalendar days) {
    return dates(new ReviewOverride(period, null, null, null), days);
  }

  private ScheduleDay.InMonth implementDay() {
    return (ScheduleDay.InMonth) implement;
  }

  private LocalDate date(ScheduleDay day, YearMonth period, LocalDate close, DayCalendar days) {
    return day instanceof ScheduleDay.Before before
        ? days.shift(close, -before.days())
        : ((ScheduleDay.InMonth) day).in(period, days, ifClosed);
  }

  private List<TradingCalendar> markets(TradingCalendars calendars) {
    return calendar.stream()
        .map(
            country ->
                calendars
                    .find(country)
                    .orElseThrow(
                        () ->
                            new CalendarException(
                                "There is no trading calendar for %s. To supply one, write calendars/%s.calendar in your home folder (see docs/calendars.md)."
                                    .formatted(country, country))))
        .toList();
  }
}

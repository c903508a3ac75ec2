package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.jspecify.annotations.Nullable;

/**
 * How a provider derives a review's dates from its month.
 *
 * @param dayName what the provider calls one of its {@code days}
 * @param notice days from the announcement to the implementation, by default
 * @param own the index's own schedule, which then gives the dates; null for a provider's rule
 */
public record ReviewRule(
    List<Month> months,
    DayCalendar days,
    String dayName,
    int notice,
    int leastNotice,
    int mostNotice,
    @Nullable IndexSchedule own) {
  /** A provider's rule. */
  public ReviewRule(
      List<Month> months,
      DayCalendar days,
      String dayName,
      int notice,
      int leastNotice,
      int mostNotice) {
    this(months, days, dayName, notice, leastNotice, mostNotice, null);
  }

  /** Throws {@link CalendarException} if the schedule names a market that has no calendar. */
  public static ReviewRule of(IndexSchedule own, TradingCalendars calendars) {
    return new ReviewRule(
        own.months(),
        own.days(calendars),
        own.dayName(),
        own.statedNotice(),
        own.statedNotice(),
        Integer.MAX_VALUE,
        own);
  }

  /** Standard methodology, sections 3.1 and 3.2. */
  public static ReviewRule msci(int notice) {
    return new ReviewRule(
        List.of(Month.FEBRUARY, Month.MAY, Month.AUGUST, Month.NOVEMBER),
        DayCalendar.BUSINESS_DAYS,
        "business day",
        notice,
        notice,
        Integer.MAX_VALUE);
  }

  public static ReviewRule sp(DayCalendar us, int notice, int leastNotice, int mostNotice) {
    return new ReviewRule(
        List.of(Month.MARCH, Month.SEPTEMBER),
        us,
        "US trading day",
        notice,
        leastNotice,
        mostNotice);
  }

  public boolean reviewsIn(YearMonth period) {
    return months.contains(period.getMonth());
  }

  public ReviewDates dates(YearMonth period) {
    return dates(new ReviewOverride(period, null, null, null));
  }

  /** The days from one review's announcement to its implementation, unless it is moved. */
  public int noticeIn(YearMonth period) {
    if (own == null) {
      return notice;
    }
    ReviewDates dates = dates(period);
    return days.daysBetween(dates.announce(), dates.implement());
  }

  /** The fewest days of notice that a move may leave without a waiver. */
  public int leastNoticeIn(YearMonth period) {
    return own == null ? leastNotice : noticeIn(period);
  }

  /**
   * The periods whose reviews, by the rule, may have a step from one day to another or span them.
   */
  Stream<YearMonth> periodsAround(LocalDate from, LocalDate to) {
    if (own != null) {
      return own.periodsAround(from, to, days);
    }
    // A provider's review lies within its month and the one before.
    return Stream.iterate(
            YearMonth.from(from),
            month -> !month.isAfter(YearMonth.from(to).plusMonths(1)),
            month -> month.plusMonths(1))
        .filter(this::reviewsIn);
  }

  /** The last day on which announcing a review still gives the required notice. */
  public LocalDate lastDayToAnnounce(ReviewDates review) {
    LocalDate last = days.shift(review.implement(), -leastNoticeIn(review.period()));
    // A schedule that states no number of days lets an override shorten them.
    return own != null && leastNotice == 0 && review.announce().isAfter(last)
        ? review.announce()
        : last;
  }

  /** An override that moves only the implementation moves the announcement with it. */
  public ReviewDates dates(ReviewOverride override) {
    if (own != null) {
      return own.dates(override, days);
    }
    YearMonth period = override.period();
    LocalDate implement =
        Objects.requireNonNullElseGet(override.implement(), () -> days.lastOf(period));
    return new ReviewDates(
        period,
        Objects.requireNonNullElseGet(override.cutOff(), () -> days.lastOf(period.minusMonths(1))),
        Objects.requireNonNullElseGet(override.announce(), () -> days.shift(implement, -notice)),
        implement);
  }

  /** Says why an override cannot stand, if it cannot. */
  public Optional<String> objection(ReviewOverride override) {
    YearMonth period = override.period();
    if (!reviewsIn(period)) {
      return Optional.of(
          months.stream()
              .map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
              .collect(Collectors.joining(", ", "expected a review month: ", "")));
    }
    YearMonth selected = own == null ? period : YearMonth.from(dates(period).cutOff());
    LocalDate earliest =
        Collections.min(List.of(period.minusMonths(2), selected.minusMonths(1))).atDay(1);
    LocalDate latest = period.plusMonths(1).atEndOfMonth();
    // Counting back from a mistyped year would blame the calendar's coverage instead.
    LocalDate implement = override.implement();
    if (implement != null && (implement.isBefore(earliest) || implement.isAfter(latest))) {
      return strays(StepName.IMPLEMENT, implement, earliest, latest);
    }
    ReviewDates dates = dates(override);
    for (ScheduledStep step : dates.steps()) {
      if (!step.within(earliest, latest)) {
        return strays(step.step(), step.date(), earliest, latest);
      }
      if (!days.isOpen(step.date())) {
        return Optional.of(
            "expected %s on a %s, which %s is not"
                .formatted(step.step().code(), dayName, step.date()));
      }
    }
    if (own != null || !dates.cutOff().isBefore(dates.announce())) {
      Optional<String> disorder = IndexSchedule.disorder(dates);
      if (disorder.isPresent()) {
        return disorder;
      }
    }
    int given = days.daysBetween(dates.announce(), dates.implement());
    if (given < leastNotice || given > mostNotice) {
      return Optional.of(
          "announcing on %s for %s gives %s %ss of notice; expected %s"
              .formatted(
                  dates.announce(),
                  dates.implement(),
                  given,
                  dayName,
                  given < leastNotice ? "at least " + leastNotice : "at most " + mostNotice));
    }
    return Optional.empty();
  }

  private static Optional<String> strays(
      StepName step, LocalDate day, LocalDate earliest, LocalDate latest) {
    return Optional.of(
        "expected %s between %s and %s, not on %s".formatted(step.code(), earliest, latest, day));
  }
}

package org.indexops.calendars.cycle;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/** One day of an {@link IndexSchedule}. Its {@code toString} is as users write it. */
public sealed interface ScheduleDay {
  /** About a year of trading days. */
  int MOST_DAYS_BEFORE = 260;

  /** Every word that {@link #parse} knows. */
  List<String> WORDS =
      List.of(
          "first",
          "second",
          "third",
          "fourth",
          "last",
          "day",
          "monday",
          "tuesday",
          "wednesday",
          "thursday",
          "friday",
          "of",
          "previous",
          "month",
          "days",
          "before");

  /** What {@link #parse} reads, in lower case and with single spaces. */
  String PATTERN =
      "((first|last) day|(first|second|third|fourth|last) (monday|tuesday|wednesday|thursday|friday))( of previous month)?|[0-9]{1,3} days? before";

  /** Which of a month's days, or of its Fridays. */
  enum Ordinal implements Coded {
    FIRST,
    SECOND,
    THIRD,
    FOURTH,
    LAST
  }

  /**
   * Such as {@code third friday} or {@code last day of previous month}.
   *
   * @param weekday null for the calendar's first or last day
   */
  record InMonth(Ordinal ordinal, @Nullable DayOfWeek weekday, boolean previousMonth)
      implements ScheduleDay {
    public InMonth {
      if (weekday == null && ordinal != Ordinal.FIRST && ordinal != Ordinal.LAST) {
        throw new IllegalArgumentException("expected first day or last day");
      }
    }

    /** In the review of a period. */
    public LocalDate in(YearMonth period, DayCalendar days, IfClosed ifClosed) {
      YearMonth month = month(period);
      if (weekday == null) {
        return ordinal == Ordinal.FIRST ? days.firstOf(month) : days.lastOf(month);
      }
      int position =
          switch (ordinal) {
            case FIRST -> 1;
            case SECOND -> 2;
            case THIRD -> 3;
            case FOURTH -> 4;
            case LAST -> -1;
          };
      LocalDate named = month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(position, weekday));
      return ifClosed == IfClosed.NEXT ? days.nextOrSame(named) : days.previousOrSame(named);
    }

    YearMonth month(YearMonth period) {
      return previousMonth ? period.minusMonths(1) : period;
    }

    @Override
    public String toString() {
      return ordinal.code()
          + " "
          + (weekday == null ? "day" : weekday.name().toLowerCase(Locale.ROOT))
          + (previousMonth ? " of previous month" : "");
    }
  }

  /** So many of the calendar's days before the implementation. */
  record Before(int days) implements ScheduleDay {
    public Before {
      if (days < 0 || days > MOST_DAYS_BEFORE) {
        throw new IllegalArgumentException(
            "expected from 0 to %s days before".formatted(MOST_DAYS_BEFORE));
      }
    }

    @Override
    public String toString() {
      return days + (days == 1 ? " day before" : " days before");
    }
  }

  /** In either letter case. The {@link IllegalArgumentException} says what was expected. */
  static ScheduleDay parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    if (!plain.matches(PATTERN)) {
      throw new IllegalArgumentException(
          "expected 'first day', 'last day', or 'first' to 'fourth' or 'last' with a weekday from Monday to Friday, as in 'third friday'; any of those with 'of previous month'; or 'N days before'");
    }
    String[] words = plain.split(" ", -1);
    if (plain.endsWith("before")) {
      return new Before(Integer.parseInt(words[0]));
    }
    return new InMonth(
        Coded.parse(Ordinal.class, words[0]),
        words[1].equals("day") ? null : DayOfWeek.valueOf(words[1].toUpperCase(Locale.ROOT)),
        plain.endsWith("month"));
  }
}

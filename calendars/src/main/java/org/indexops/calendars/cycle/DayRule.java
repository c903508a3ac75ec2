package org.indexops.calendars.cycle;

import java.time.DayOfWeek;
import java.util.Locale;

/** How a schedule names a day of a review. Days are those of the schedule's calendar. */
public sealed interface DayRule {
  /** Which of a month's days, or of its Fridays, is meant. */
  enum Ordinal implements Coded {
    FIRST,
    SECOND,
    THIRD,
    FOURTH,
    LAST
  }

  /** The rule as {@code indexes.yaml} writes it, such as {@code third friday}. */
  String text();

  /** The first day on which the calendar is open. */
  record FirstDay(boolean previousMonth) implements DayRule {
    @Override
    public String text() {
      return inMonth("first day", previousMonth);
    }
  }

  /** The last day on which the calendar is open. */
  record LastDay(boolean previousMonth) implements DayRule {
    @Override
    public String text() {
      return inMonth("last day", previousMonth);
    }
  }

  /** A named weekday, which moves if the calendar is shut on it. */
  record Weekday(Ordinal ordinal, DayOfWeek weekday, boolean previousMonth) implements DayRule {
    @Override
    public String text() {
      return inMonth(ordinal.code() + " " + weekday.name().toLowerCase(Locale.ROOT), previousMonth);
    }
  }

  /** Counted back from the implementation day, after that has moved. */
  record DaysBefore(int days) implements DayRule {
    @Override
    public String text() {
      return days + (days == 1 ? " day before" : " days before");
    }
  }

  private static String inMonth(String day, boolean previousMonth) {
    return previousMonth ? day + " of previous month" : day;
  }
}

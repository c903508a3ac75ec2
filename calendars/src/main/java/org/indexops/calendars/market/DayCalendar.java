package org.indexops.calendars.market;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;

/** A set of open days, and arithmetic on them. */
@FunctionalInterface
public interface DayCalendar {
  /** Monday to Friday, holidays included: the days on which every index has a level. */
  DayCalendar BUSINESS_DAYS = day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;

  boolean isOpen(LocalDate day);

  default LocalDate nextOrSame(LocalDate day) {
    LocalDate result = day;
    while (!isOpen(result)) {
      result = result.plusDays(1);
    }
    return result;
  }

  default LocalDate previousOrSame(LocalDate day) {
    LocalDate result = day;
    while (!isOpen(result)) {
      result = result.minusDays(1);
    }
    return result;
  }

  default LocalDate next(LocalDate day) {
    return nextOrSame(day.plusDays(1));
  }

  default LocalDate previous(LocalDate day) {
    return previousOrSame(day.minusDays(1));
  }

  /** Moves by a number of open days, backwards if it is negative. */
  default LocalDate shift(LocalDate day, int openDays) {
    LocalDate result = day;
    for (int i = 0; i < Math.abs(openDays); i++) {
      result = openDays > 0 ? next(result) : previous(result);
    }
    return result;
  }

  default LocalDate firstOf(YearMonth month) {
    return nextOrSame(month.atDay(1));
  }

  default LocalDate lastOf(YearMonth month) {
    return previousOrSame(month.atEndOfMonth());
  }

  /** Counts the open days after {@code start}, up to and including {@code end}. */
  default int daysBetween(LocalDate start, LocalDate end) {
    return end.isAfter(start)
        ? (int) start.plusDays(1).datesUntil(end.plusDays(1)).filter(this::isOpen).count()
        : 0;
  }
}

package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.Month;
import org.indexops.calendars.market.DayCalendar;

/**
 * The annual market classification review of the GIMI methodology, which says only "every June".
 */
public final class ClassificationSchedule {
  private static final int DAY_IN_JUNE = 20;

  private ClassificationSchedule() {}

  public static LocalDate announcement(int year) {
    return DayCalendar.BUSINESS_DAYS.nextOrSame(LocalDate.of(year, Month.JUNE, DAY_IN_JUNE));
  }

  /** The year of the first announcement after a day. */
  public static int yearAfter(LocalDate day) {
    return announcement(day.getYear()).isAfter(day) ? day.getYear() : day.getYear() + 1;
  }
}

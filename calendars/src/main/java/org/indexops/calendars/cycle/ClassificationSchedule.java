package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /**
   * The days in a range on which consultations would open, and those of the year before conclude.
   */
  public static List<ScheduledStep> steps(LocalDate from, LocalDate to) {
    return IntStream.rangeClosed(from.getYear(), to.getYear())
        .boxed()
        .flatMap(
            year ->
                Stream.of(
                    step(year - 1, StepName.ANNOUNCE_SECOND, year),
                    step(year, StepName.ANNOUNCE_FIRST, year)))
        .filter(step -> step.within(from, to))
        .toList();
  }

  private static ScheduledStep step(int opened, StepName name, int year) {
    return new ScheduledStep(
        CycleKind.MARKET_CLASSIFICATION, Integer.toString(opened), name, announcement(year));
  }
}

package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.util.Comparator;

/**
 * One line of a timetable.
 *
 * @param period as users write it: {@code 2019-08}, {@code 2022-Q2} or {@code 2022}
 */
public record ScheduledStep(CycleKind kind, String period, StepName step, LocalDate date) {
  public static final Comparator<ScheduledStep> BY_DATE =
      Comparator.comparing(ScheduledStep::date)
          .thenComparing(ScheduledStep::kind)
          .thenComparing(ScheduledStep::period)
          .thenComparing(ScheduledStep::step);

  public boolean within(LocalDate from, LocalDate to) {
    return !date.isBefore(from) && !date.isAfter(to);
  }
}

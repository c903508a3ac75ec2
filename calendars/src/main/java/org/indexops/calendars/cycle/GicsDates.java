package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** The two announcements of a month's GICS changes, and the close at which they take effect. */
public record GicsDates(YearMonth period, LocalDate first, LocalDate second, LocalDate implement) {
  public List<ScheduledStep> steps() {
    return List.of(
        step(StepName.ANNOUNCE_FIRST, first),
        step(StepName.ANNOUNCE_SECOND, second),
        step(StepName.IMPLEMENT, implement));
  }

  private ScheduledStep step(StepName name, LocalDate date) {
    return new ScheduledStep(CycleKind.GICS, period.toString(), name, date);
  }
}

package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** When one review selects, announces and, as of the close, takes effect. */
public record ReviewDates(
    YearMonth period, LocalDate cutOff, LocalDate announce, LocalDate implement) {
  public List<ScheduledStep> steps() {
    return List.of(
        step(StepName.CUT_OFF, cutOff),
        step(StepName.ANNOUNCE, announce),
        step(StepName.IMPLEMENT, implement));
  }

  private ScheduledStep step(StepName name, LocalDate date) {
    return new ScheduledStep(CycleKind.REVIEW, period.toString(), name, date);
  }
}

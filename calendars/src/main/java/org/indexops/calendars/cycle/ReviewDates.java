package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;

/** When one review selects, announces and, as of the close, takes effect. */
public record ReviewDates(
    YearMonth period, LocalDate cutOff, LocalDate announce, LocalDate implement) {
  /** MSCI's February and August reviews are the lighter ones. */
  public boolean isSemiAnnual() {
    return period.getMonth() != Month.FEBRUARY && period.getMonth() != Month.AUGUST;
  }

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

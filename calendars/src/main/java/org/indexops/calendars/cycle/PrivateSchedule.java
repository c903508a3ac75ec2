package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calendars.market.DayCalendar;

/** The private index's quarters and its yearly freeze review. Both lags are in calendar days. */
public record PrivateSchedule(int dataDueDays, int publishDays) {

  /** The steps from one day to another, for the quarters that end on or after the base date. */
  public List<ScheduledStep> steps(LocalDate base, LocalDate from, LocalDate to) {
    List<ScheduledStep> steps = new ArrayList<>();
    YearMonth firstQuarterEnd =
        YearMonth.of(base.getYear(), base.getMonth().firstMonthOfQuarter().plus(2));
    for (YearMonth end = firstQuarterEnd; !end.atDay(1).isAfter(to); end = end.plusMonths(3)) {
      String quarter = end.getYear() + "-Q" + end.getMonthValue() / 3;
      LocalDate lastDay = end.atEndOfMonth();
      steps.add(
          new ScheduledStep(
              CycleKind.PRIVATE_QUARTER, quarter, StepName.DATA_DUE, dataDue(lastDay)));
      steps.add(
          new ScheduledStep(
              CycleKind.PRIVATE_QUARTER, quarter, StepName.PUBLISH, publishOn(lastDay)));
      if (end.getMonth() == Month.JUNE) {
        steps.add(
            new ScheduledStep(
                CycleKind.FREEZE_REVIEW,
                String.valueOf(end.getYear()),
                StepName.ASSESS,
                DayCalendar.BUSINESS_DAYS.lastOf(end)));
      }
    }
    return steps.stream()
        .filter(step -> step.within(from, to) && !step.date().isBefore(base))
        .sorted(ScheduledStep.BY_DATE)
        .toList();
  }

  public LocalDate dataDue(LocalDate quarterEnd) {
    return quarterEnd.plusDays(dataDueDays);
  }

  public LocalDate publishOn(LocalDate quarterEnd) {
    return DayCalendar.BUSINESS_DAYS.nextOrSame(quarterEnd.plusDays(publishDays));
  }
}

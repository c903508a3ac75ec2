package org.indexops.calculation.gimi;

import java.time.LocalDate;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.review.Amendment;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.DayCalendar;

/** GIMI sections 3.2.8, 3.1.7 and 3.1.8: how long an announced review can be amended. */
public final class AmendmentWindow {
  private AmendmentWindow() {}

  /** Days count back from the effective date, which follows the implementation close. */
  public static LocalDate lastDay(Amendment.Action action, ReviewDates review, Limits limits) {
    DayCalendar days = DayCalendar.BUSINESS_DAYS;
    Parameter ahead =
        action.isUpdate() ? Parameter.GIMI_UPDATE_AMENDMENT_DAYS : Parameter.GIMI_AMENDMENT_DAYS;
    return days.shift(days.next(review.implement()), -limits.count(ahead));
  }
}

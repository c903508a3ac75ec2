package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.CutOffs;
import org.indexops.calendars.cycle.ReviewDates;
import org.jspecify.annotations.Nullable;

/**
 * What the rules of one review, or of first construction, work from.
 *
 * @param dates null at first construction, and for the provisional index of a transition
 * @param full false for a light review
 * @param before what the family remembers at the cut-off
 */
record ReviewContext(
    Selection selection,
    @Nullable ReviewDates dates,
    boolean full,
    Memory before,
    Liquidity liquidity) {
  static ReviewContext of(Selection selection, @Nullable ReviewDates dates, boolean full) {
    IndexDay index = selection.index();
    return new ReviewContext(
        selection, dates, full, index.book().memory(), new Liquidity(index.market()));
  }

  /** With no dates, the day of selection. */
  LocalDate implement() {
    return dates == null ? index().day() : dates.implement();
  }

  YearMonth period() {
    return dates == null ? YearMonth.from(index().day()) : dates.period();
  }

  CutOffs cutOffs() {
    return Optional.ofNullable(dates)
        .flatMap(new CutOffSchedule(index().facts().timetable())::of)
        .orElseGet(() -> CutOffs.on(index().day()));
  }

  IndexDay index() {
    return selection.index();
  }

  Limits limits() {
    return index().limits();
  }
}

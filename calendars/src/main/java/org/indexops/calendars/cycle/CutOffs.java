package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/**
 * The last days whose data a review reads.
 *
 * @param universe of the securities considered, and of the minimum size
 * @param liquidity of traded values and days traded
 * @param price of prices, FIFs, shares and foreign room
 */
public record CutOffs(LocalDate universe, LocalDate liquidity, LocalDate price) {
  /** For a selection that reads everything as of one day. */
  public static CutOffs on(LocalDate day) {
    return new CutOffs(day, day, day);
  }

  /** The two before that of prices, as lines of a calendar. Nothing runs on them. */
  public List<ScheduledStep> earlier(YearMonth period) {
    return List.of(
        new ScheduledStep(CycleKind.REVIEW, period.toString(), StepName.UNIVERSE_CUT_OFF, universe),
        new ScheduledStep(
            CycleKind.REVIEW, period.toString(), StepName.LIQUIDITY_CUT_OFF, liquidity));
  }

  public static boolean isEarlier(StepName name) {
    return name == StepName.UNIVERSE_CUT_OFF || name == StepName.LIQUIDITY_CUT_OFF;
  }
}

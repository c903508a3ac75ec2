package org.indexops.activities.backtest;

import org.indexops.calculation.index.Family;
import org.indexops.calendars.cycle.StepTimes;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.schedule.Backfill;
import org.indexops.templates.NoticeRenderer;

/**
 * A backfill with no database and no workflows. The same timetable says whose turn it is, and the
 * same activities take each step, so the results are those of {@code run}.
 */
public record Backtest(
    TradingCalendars calendars, StepTimes times, NoticeRenderer notices, Backfill backfill) {

  /** The family must have daily closes. */
  public SimulatedFamily run(Family family, BacktestInputs inputs) {
    return run(family, inputs, () -> {});
  }

  /** {@code betweenSteps} may pause it, or end it by throwing. */
  public SimulatedFamily run(Family family, BacktestInputs inputs, Runnable betweenSteps) {
    return new FamilyBacktest(this, family, inputs).run(betweenSteps);
  }
}

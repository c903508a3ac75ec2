package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.event.CloseEventCheck;
import org.indexops.activities.event.SuspensionAlerts;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.AnnouncementDays;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.EarlyInclusionNotices;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.parallel.CloseHoldings;
import org.indexops.activities.parallel.ParallelRun;
import org.indexops.activities.review.AmendmentNotices;
import org.indexops.activities.step.ChangeCounts;
import org.indexops.activities.step.StepTaker;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.close.Stretch;
import org.indexops.calculation.closure.CalendarGaps;
import org.indexops.calculation.definition.NewSeries;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Implausibility;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.db.schedule.Stop;
import org.indexops.workflows.close.CloseActivities;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Closes a stretch of days and stores its levels, changes and holdings. */
public record CloseSteps(StepTaker runner, Announcer announcer) implements CloseActivities {
  private record Closed(
      LocalDate from,
      LocalDate to,
      int levels,
      String levelsSha256,
      ChangeCounts changes,
      List<String> acceptedMoves) {}

  @Override
  public StepOutcome closeDays(CycleRef close) {
    return runner.take(
        close,
        StepName.CLOSE,
        (context, step) -> {
          FamilyContext onDay = context.on(step.date());
          return close(onDay.with(new WaitingMarkets(onDay).atClose(step.date())), step);
        });
  }

  private StepResult close(FamilyContext context, Step step) {
    FamilyState start = context.state();
    Prices prices = context.prices(start.date(), step.date());
    ReleaseStore releases = context.stores().releases();
    LocalDate first = LocalDate.parse(step.period());
    if (context.horizon().isLive(context.times().close().on(first))) {
      Optional<String> obstacle =
          new HeldRowsCheck(context)
              .beforeLiveClose(first)
              .or(() -> new CloseEventCheck(context).beforeLiveClose(first));
      if (obstacle.isPresent()) {
        return StepResult.stopped(Stop.Kind.BAD_DATA, obstacle.get());
      }
    }
    NewSeries series =
        NewSeries.of(
            context.facts().family(), context.stores().levels().on(context.id(), start.date()));
    List<Proposal> open = context.reviewsDue(start.date(), step.date());
    Set<LocalDate> released = releases.released(context.id(), Stop.Kind.HELD, context.batch());
    MissingDataCheck gate =
        new MissingDataCheck(context, step.date(), new WaitingMarkets(context).dueAt(step.date()));
    Set<LocalDate> withheld = context.stores().levels().withheld(context.id());
    Stretch stretch =
        Stretch.close(
            () ->
                new DailyClose(context.facts(), prices, start, series.opening(), open)
                    .withholding(withheld)
                    .watchedBy(gate::measure),
            step.date(),
            day -> context.horizon().acceptPriceMoves() || released.contains(day));
    Optional<StepResult> waits = gate.stop();
    if (waits.isPresent()) {
      return waits.get();
    }
    if (!stretch.held().isEmpty()) {
      return hold(context.horizon(), step, stretch.held());
    }
    LocalDate last = stretch.days().get(stretch.days().size() - 1).date();
    List<Level> levels = series.started(stretch.levels());
    if (context.horizon().isLive(context.times().close().on(last)) && !withheld.contains(last)) {
      FamilyState closed = stretch.states().get(stretch.states().size() - 1);
      Optional<String> unreconciled =
          new ParallelRun(context)
              .objection(levels, new CloseHoldings(context.facts(), prices, start, closed, closed))
              .filter(
                  message ->
                      !releases.isReleased(
                          context.id(), last, context.batch(), Digest.of(message)));
      if (unreconciled.isPresent()) {
        return StepResult.stopped(Stop.Kind.UNRECONCILED, unreconciled.get());
      }
    }
    gate.report(last);
    return publish(context, start, prices, stretch, levels);
  }

  private StepResult publish(
      FamilyContext context,
      FamilyState start,
      Prices prices,
      Stretch stretch,
      List<Level> levels) {
    context.stores().levels().add(context.id(), context.batch(), levels);
    new AmendmentNotices(announcer, context).afterCloses(start, prices, stretch.days());
    context.stores().changes().add(AnnouncementDays.applied(context, stretch.changes()));
    stretch
        .days()
        .forEach(day -> context.stores().appliedDecisions().add(day.launched(), context.batch()));
    context.warn(stretch.warnings());
    for (FamilyState state : stretch.states()) {
      context
          .stores()
          .snapshots()
          .add(state, state.valuation(context.facts(), prices), context.batch());
      context.warn(CalendarGaps.of(state, context.facts()));
      new SuspensionAlerts(context).afterClose(state, prices);
      new EarlyInclusionNotices(announcer, context).issue(state);
      context.warn(Implausibility.stalePrices(state));
    }
    List<ClosedDay> days = stretch.days();
    List<String> accepted =
        days.stream().flatMap(day -> day.wildMoves().stream()).map(PriceMove::describe).toList();
    return new StepResult(
        days.size() == 1 ? "closed" : "closed %s days".formatted(days.size()),
        new Closed(
            days.get(0).date(),
            days.get(days.size() - 1).date(),
            levels.size(),
            Digest.ofLevels(levels),
            ChangeCounts.of(stretch.changes()),
            accepted));
  }

  private static StepResult hold(Horizon horizon, Step step, List<PriceMove> moves) {
    List<String> described = moves.stream().map(PriceMove::describe).toList();
    return StepResult.stopped(
        Stop.Kind.HELD,
        "The close of %s is held: %s. Correct the price or add the missing event; if the move is real, %s."
            .formatted(
                step.period(),
                String.join("; ", described),
                horizon.liveFrom().isPresent()
                    ? "release the close"
                    : "run again with --accept-price-moves"));
  }
}

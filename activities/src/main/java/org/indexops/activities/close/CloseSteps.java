package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Implemented;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.event.EventWatch;
import org.indexops.activities.event.SuspensionWatch;
import org.indexops.activities.notice.AnnouncementDays;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.EarlyInclusionNotices;
import org.indexops.activities.review.AmendmentNotices;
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
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Stop;
import org.indexops.db.holding.ChangeStore;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.levels.LevelStore;
import org.indexops.db.levels.ReleaseStore;
import org.indexops.workflows.close.CloseActivities;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Closes a stretch of days and stores its levels, changes and holdings. */
public record CloseSteps(StepRunner runner, Announcer announcer) implements CloseActivities {
  private record Closed(
      LocalDate from,
      LocalDate to,
      int levels,
      String levelsSha256,
      Implemented changes,
      List<String> acceptedMoves) {}

  @Override
  public StepOutcome closeDays(CycleRef close) {
    return runner.take(
        close,
        StepName.CLOSE,
        (books, step) ->
            close(new WaitingMarkets(books.on(step.date())).atClose(step.date()), step));
  }

  private StepResult close(FamilyBooks books, Step step) {
    FamilyState start = books.state();
    Prices prices = books.prices(start.date(), step.date());
    ReleaseStore releases = new ReleaseStore(books.sql());
    LocalDate first = LocalDate.parse(step.period());
    if (books.horizon().isLive(books.times().close().on(first))) {
      Optional<String> unannounced = new EventWatch(books).beforeLiveClose(first);
      if (unannounced.isPresent()) {
        return StepResult.stopped(Stop.Kind.BAD_DATA, unannounced.get());
      }
    }
    NewSeries series =
        NewSeries.of(
            books.facts().family(), new LevelStore(books.sql()).on(books.id(), start.date()));
    List<Proposal> open = books.reviewsDue(start.date(), step.date());
    Set<LocalDate> released = releases.released(books.id(), Stop.Kind.HELD, books.batch());
    PriceGate gate =
        new PriceGate(books, step.date(), new WaitingMarkets(books).dueAt(step.date()));
    Stretch stretch =
        Stretch.close(
            () ->
                new DailyClose(books.facts(), prices, start, series.opening(), open)
                    .watchedBy(gate::measure),
            step.date(),
            day -> books.horizon().acceptPriceMoves() || released.contains(day));
    Optional<StepResult> waits = gate.stop();
    if (waits.isPresent()) {
      return waits.get();
    }
    if (!stretch.held().isEmpty()) {
      return hold(books, step, stretch.held());
    }
    gate.report(stretch.days().get(stretch.days().size() - 1).date());
    return publish(books, start, prices, stretch, series.started(stretch.levels()));
  }

  private StepResult publish(
      FamilyBooks books, FamilyState start, Prices prices, Stretch stretch, List<Level> levels) {
    new LevelStore(books.sql()).add(books.id(), books.batch(), levels);
    new AmendmentNotices(announcer, books).afterCloses(start, prices, stretch.days());
    new ChangeStore(books.sql()).add(AnnouncementDays.applied(books, stretch.changes()));
    books.warn(stretch.warnings());
    for (FamilyState state : stretch.states()) {
      new SnapshotStore(books.sql())
          .add(state, state.valuation(books.facts(), prices), books.batch());
      books.warn(CalendarGaps.of(state, books.facts()));
      new SuspensionWatch(books).afterClose(state, prices);
      new EarlyInclusionNotices(announcer, books).issue(state);
      books.warn(Implausibility.stalePrices(state));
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
            Implemented.of(stretch.changes()),
            accepted));
  }

  private static StepResult hold(FamilyBooks books, Step step, List<PriceMove> moves) {
    List<String> described = moves.stream().map(PriceMove::describe).toList();
    return StepResult.stopped(
        Stop.Kind.HELD,
        "The close of %s is held: %s. Correct the price or add the missing event; if the move is real, %s."
            .formatted(
                step.period(),
                String.join("; ", described),
                books.horizon().liveFrom().isPresent()
                    ? "release the close"
                    : "run again with --accept-price-moves"));
  }
}

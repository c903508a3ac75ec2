package org.indexops.activities.backtest;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.indexops.activities.close.CloseCycleType;
import org.indexops.activities.close.CloseSteps;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyInputs;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.gics.GicsCycleType;
import org.indexops.activities.gics.GicsSteps;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.postponement.PostponementCycleType;
import org.indexops.activities.postponement.PostponementSteps;
import org.indexops.activities.review.ReviewCycleType;
import org.indexops.activities.review.ReviewSteps;
import org.indexops.activities.step.CycleTypes;
import org.indexops.activities.step.FamilySchedule;
import org.indexops.activities.step.StepTaker;
import org.indexops.activities.suspension.SuspensionCycleType;
import org.indexops.activities.suspension.SuspensionSteps;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.schedule.Stop;
import org.indexops.templates.Notice;
import org.indexops.templates.NoticeRenderer;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.jspecify.annotations.Nullable;

/** Takes one family's steps in their order, until the last day or the first that cannot be done. */
final class FamilyBacktest implements StepTaker {
  /** The other cycles leave levels and holdings alone, or happen only live. */
  private static final CycleTypes CYCLES =
      new CycleTypes(
          List.of(
              new CloseCycleType(),
              new ReviewCycleType(),
              new GicsCycleType(),
              new PostponementCycleType(),
              new SuspensionCycleType()));

  private record NotIssued() {}

  /** What a notice would say is kept, since it dates the changes. Its wording is not needed. */
  private static final class SilentAnnouncer extends Announcer {
    SilentAnnouncer(NoticeRenderer renderer) {
      super(renderer);
    }

    @Override
    public StepResult issue(FamilyContext context, String name, LocalDate day, Notice notice) {
      return issue(context, name, day, () -> notice);
    }

    @Override
    public StepResult issue(
        FamilyContext context, String name, LocalDate day, Supplier<Notice> notice) {
      return new StepResult("notice " + name, new NotIssued());
    }
  }

  private final InMemoryStores stores;
  private final FamilyContext base;
  private final Announcer announcer;
  private final List<SimulatedFamily.Rebalance> rebalances = new ArrayList<>();
  private @Nullable Step turn;
  private @Nullable Stop stop;

  FamilyBacktest(Backtest backtest, Family family, BacktestInputs batch) {
    stores = new InMemoryStores(family.id(), batch);
    FamilyInputs inputs = FamilyInputs.of(family, batch.data(), backtest.calendars());
    Horizon horizon =
        new Horizon(
            Instant.EPOCH,
            backtest.backfill().until(),
            Optional.empty(),
            backtest.backfill().acceptPriceMoves());
    base =
        new FamilyContext(
            stores,
            batch.batch(),
            inputs.on(family.root().baseDate()),
            horizon,
            backtest.times(),
            inputs);
    announcer = new SilentAnnouncer(backtest.notices());
  }

  SimulatedFamily run(Runnable betweenSteps) {
    while (stop == null) {
      betweenSteps.run();
      try {
        FamilySchedule.of(context(), CYCLES)
            .next()
            .ifPresentOrElse(
                task -> attempt(task.step()),
                () ->
                    stop(
                        Stop.WHOLE_FAMILY,
                        Stop.Kind.REACHED,
                        "Done up to " + base.horizon().until()));
      } catch (BadDataException | CalendarException e) {
        stop(Stop.WHOLE_FAMILY, Stop.Kind.BAD_DATA, String.valueOf(e.getMessage()));
      }
    }
    return new SimulatedFamily(context(), stores, stop, List.copyOf(rebalances));
  }

  @Override
  public StepOutcome take(
      CycleRef cycle, StepName name, BiFunction<FamilyContext, Step, StepResult> work) {
    Step step = requireNonNull(turn);
    long before = stores.snapshots().lastId();
    StepResult result = stores.transaction(() -> work.apply(context(), step));
    if (result.stop() != null) {
      stop(cycle.label(), result.stop(), result.summary());
      return new StepOutcome.Blocked(CycleState.BLOCKED, result.summary());
    }
    if (step.kind() != CycleKind.CLOSE) {
      stores.steps().markDone(stores.id(), step, base.batch());
    }
    if (step.name() == StepName.IMPLEMENT && step.kind() != CycleKind.GICS) {
      rebalances.add(
          new SimulatedFamily.Rebalance(step.date(), before, stores.snapshots().lastId()));
    }
    return new StepOutcome.Done(result.summary());
  }

  @Override
  public <T> T read(CycleRef cycle, Function<FamilyStores, T> reading) {
    return reading.apply(stores);
  }

  private void attempt(Step step) {
    turn = step;
    CycleRef cycle = CycleRef.of(new FamilyRef(stores.id().value(), ""), step);
    try {
      activityFor(step).accept(cycle);
    } catch (BadDataException | CalendarException e) {
      stop(cycle.label(), Stop.Kind.BAD_DATA, cycle.label() + ": " + e.getMessage());
    }
  }

  /** What the cycle's workflow calls for the step. */
  private Consumer<CycleRef> activityFor(Step step) {
    ReviewSteps review = new ReviewSteps(this, announcer);
    GicsSteps gics = new GicsSteps(this, announcer);
    PostponementSteps postponement = new PostponementSteps(this, announcer);
    SuspensionSteps suspension = new SuspensionSteps(this, announcer);
    Map<StepName, Consumer<CycleRef>> activities =
        switch (step.kind()) {
          case CLOSE -> Map.of(StepName.CLOSE, new CloseSteps(this, announcer)::closeDays);
          case REVIEW ->
              Map.of(
                  StepName.CUT_OFF,
                  review::propose,
                  StepName.APPROVE,
                  review::approveAutomatically,
                  StepName.ANNOUNCE,
                  review::announce,
                  StepName.IMPLEMENT,
                  review::implementOpenMarkets);
          case GICS ->
              Map.of(
                  StepName.ANNOUNCE_FIRST,
                  gics::announceFirst,
                  StepName.ANNOUNCE_SECOND,
                  gics::announceSecond,
                  StepName.IMPLEMENT,
                  gics::implement);
          case POSTPONEMENT ->
              Map.of(
                  StepName.ANNOUNCE,
                  postponement::announce,
                  StepName.CONFIRM,
                  postponement::confirm,
                  StepName.IMPLEMENT,
                  postponement::implement);
          case SUSPENSION ->
              Map.of(
                  StepName.ANNOUNCE,
                  suspension::announce,
                  StepName.CONFIRM,
                  suspension::confirm,
                  StepName.CANCEL,
                  suspension::cancel,
                  StepName.IMPLEMENT,
                  suspension::implement);
          default -> Map.of();
        };
    return requireNonNull(
        activities.get(step.name()), () -> "A back-test has no activity for " + step);
  }

  private FamilyContext context() {
    return base.with(stores.postponements().parts(stores.id()));
  }

  private void stop(String cycle, Stop.Kind kind, String message) {
    stop = new Stop(stores.id(), cycle, kind, message);
  }
}

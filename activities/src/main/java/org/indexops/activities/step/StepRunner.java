package org.indexops.activities.step;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.db.schedule.Stop;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.StepOutcome;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Takes a step exactly once, however often Temporal calls its activity. */
public record StepRunner(
    ActivityTransactions transactions,
    Families families,
    CycleTypes cycleTypes,
    Announcer announcer,
    StepLog log)
    implements StepTaker {
  /**
   * Long enough for a decision or a small load. A longer wait is the workflow's, and takes no
   * worker.
   */
  private static final Duration LOCK_WAIT = Duration.ofSeconds(1);

  private record Detail(long batch, Record result) {}

  /** {@code news} is a line for the log. */
  private record Taken(StepOutcome outcome, @Nullable String news) {}

  /**
   * The step is left alone unless it is still the family's next.
   *
   * @param work is given the step on the day it really happens, which for a late announcement is
   *     today
   */
  @Override
  public StepOutcome take(
      CycleRef cycle, StepName name, BiFunction<FamilyContext, Step, StepResult> work) {
    Taken taken = transactions.inTransaction(sql -> take(sql, cycle, name, work));
    if (taken.news() != null) {
      log.line(cycle.workflowId(), taken.news());
    }
    return taken.outcome();
  }

  @Override
  public <T> T read(CycleRef cycle, Function<FamilyStores, T> reading) {
    return transactions
        .database()
        .readForSteps(
            sql -> reading.apply(new FamilyStores(sql, new IndexId(cycle.family().root()))));
  }

  private Taken take(
      DSLContext sql,
      CycleRef cycle,
      StepName name,
      BiFunction<FamilyContext, Step, StepResult> work) {
    IndexId family = new IndexId(cycle.family().root());
    if (!new FamilyLocks(sql).tryLock(family, LOCK_WAIT)) {
      return new Taken(
          new StepOutcome.Blocked(
              CycleState.AWAITING_LOCK,
              "It waits for a load, a decision or another process to let go of " + family + "."),
          null);
    }
    FamilyContext context = families.open(sql, family);
    Step.Key key = cycle.step(name);
    // A close is done when its day has levels, so the table of steps does not grow by the day.
    boolean close = cycle.kind() == CycleKind.CLOSE;
    if (close
        ? !LocalDate.parse(cycle.period()).isAfter(context.lastClosed())
        : context.done().containsKey(key)) {
      return new Taken(new StepOutcome.Done("done before"), null);
    }
    FamilySchedule schedule = FamilySchedule.of(context, cycleTypes);
    Optional<Task> next = schedule.next();
    Task task = next.filter(turn -> turn.step().key().equals(key)).orElse(null);
    if (task == null) {
      return new Taken(whyNot(schedule, cycle, name, next), null);
    }
    // The deadline may have passed since the workflow looked, during an outage.
    new DeadlineAlerts(schedule, task)
        .alert(Deadline.Stage.BREACH)
        .ifPresent(breach -> Alerts.raise(sql, breach));
    Step step = asItHappens(task, context);
    StepResult result = work.apply(context, step);
    if (result.stop() != null) {
      stop(context, new Stop(family, cycle.label(), result.stop(), result.summary()));
      return new Taken(
          new StepOutcome.Blocked(CycleState.BLOCKED, result.summary()), result.summary());
    }
    // An event's steps can recur, so its announcements are its record.
    if (!close && cycle.kind() != CycleKind.EVENT) {
      context.stores().steps().markDone(family, step, context.batch());
    }
    LocalDate day = close ? context.lastClosed() : step.date();
    String action = close ? "close" : cycle.kind().code() + "." + name.code();
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                action,
                cycle.label(),
                day,
                new Detail(context.batch(), requireNonNull(result.detail()))));
    if (context.horizon().liveFrom().isPresent()) {
      cycleTypes.announceAtOnce(families.open(sql, family), announcer);
    }
    return new Taken(
        new StepOutcome.Done(result.summary()),
        "%s %s: %s".formatted(day, family, result.summary()));
  }

  private static StepOutcome whyNot(
      FamilySchedule schedule, CycleRef cycle, StepName name, Optional<Task> next) {
    return schedule.of(cycle).stream()
        .filter(task -> task.step().name() == name)
        .map(task -> schedule.describe(task, next))
        .<StepOutcome>map(
            step ->
                step.state() == CycleState.SCHEDULED
                    ? new StepOutcome.Moved(step.date())
                    : new StepOutcome.Blocked(
                        step.state(),
                        Objects.requireNonNullElse(step.waitsFor(), "It waits for its turn.")))
        .findFirst()
        .orElse(new StepOutcome.Moved(null));
  }

  private static Step asItHappens(Task task, FamilyContext context) {
    if (task.phase() != Phase.ANNOUNCEMENT || !context.horizon().isLive(task.due())) {
      return task.step();
    }
    return task.step()
        .on(
            Collections.max(
                List.of(
                    task.step().date(),
                    context.announcementTime().dayAt(context.horizon().now()))));
  }

  static void stop(FamilyContext context, Stop stop) {
    context.stores().stops().add(stop);
    context.alert(
        Alert.Kind.STOPPED,
        "%s %s %s"
            .formatted(stop.cycle(), stop.kind().code(), Digest.of(stop.message()).substring(0, 8)),
        stop.message());
  }
}

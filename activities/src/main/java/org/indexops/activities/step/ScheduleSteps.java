package org.indexops.activities.step;

import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowExecutionAlreadyStarted;
import io.temporal.client.WorkflowOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.Failures;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.db.schedule.Stop;
import org.indexops.workflows.activity.StepFailure;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleSchedule;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.cycle.OpenCycles;
import org.indexops.workflows.cycle.PendingStep;
import org.indexops.workflows.cycle.ScheduleActivities;

/**
 * Reads the timetable for workflows, and stores their alerts.
 *
 * @param searchable whether the Temporal server has our search attributes
 */
public record ScheduleSteps(
    ActivityTransactions transactions,
    Families families,
    CycleTypes cycleTypes,
    Announcer announcer,
    WorkflowClient client,
    BooleanSupplier searchable)
    implements ScheduleActivities {
  /** How long before its first step or reminder a cycle gets its workflow. */
  private static final Duration LEAD = Duration.ofDays(7);

  @Override
  public OpenCycles listCycles(FamilyRef family, Set<String> running) {
    IndexId root = new IndexId(family.root());
    return transactions.untilItWorks(
        sql ->
            new FamilyLocks(sql).tryLock(root, Duration.ofMillis(200))
                ? new OpenCycles(false, list(families.open(sql, root), family, running))
                : OpenCycles.BUSY);
  }

  @Override
  public boolean start(CycleRef cycle) {
    WorkflowOptions options =
        WorkflowOptions.newBuilder()
            .setWorkflowId(cycle.workflowId())
            .setTaskQueue(cycle.family().taskQueue())
            .setStaticSummary(cycle.label())
            .build();
    try {
      client.newUntypedWorkflowStub(cycle.kind().code(), options).start(cycle);
      return true;
    } catch (WorkflowExecutionAlreadyStarted e) {
      return false;
    }
  }

  @Override
  public CycleSchedule read(CycleRef cycle) {
    boolean search = searchable.getAsBoolean();
    return look(
        cycle,
        context -> {
          Instant now = context.horizon().now();
          boolean live = context.horizon().liveFrom().isPresent();
          try {
            FamilySchedule schedule = FamilySchedule.around(cycle, context, cycleTypes);
            Optional<Task> next = schedule.next();
            List<PendingStep> steps =
                schedule.of(cycle).stream().map(task -> schedule.describe(task, next)).toList();
            String undated =
                live && steps.isEmpty()
                    ? cycleTypes.of(cycle.kind()).undated(context, cycle.period()).orElse(null)
                    : null;
            return new CycleSchedule(now, live, steps, undated, search);
          } catch (RuntimeException e) {
            // The family's calendar records it, and refreshes every cycle once it is mended.
            return new CycleSchedule(
                now, live, List.of(), problem(context.id(), e).message(), search);
          }
        });
  }

  @Override
  public void alert(CycleRef cycle, StepName step, Deadline.Stage stage) {
    look(
            cycle,
            context -> {
              FamilySchedule schedule = FamilySchedule.around(cycle, context, cycleTypes);
              return schedule.of(cycle).stream()
                  .filter(task -> task.step().name() == step)
                  .findFirst()
                  .flatMap(task -> new DeadlineAlerts(schedule, task).alert(stage));
            })
        .ifPresent(alert -> transactions.database().writeForSteps(sql -> Alerts.raise(sql, alert)));
  }

  @Override
  public void halt(CycleRef cycle, StepFailure failure, String message) {
    Stop.Kind kind = failure == StepFailure.BAD_DATA ? Stop.Kind.BAD_DATA : Stop.Kind.FAULT;
    IndexId root = new IndexId(cycle.family().root());
    transactions
        .database()
        .writeForSteps(
            sql ->
                StepRunner.stop(
                    families.open(sql, root),
                    new Stop(root, cycle.label(), kind, cycle.label() + ": " + message)));
  }

  private <T> T look(CycleRef cycle, Function<FamilyContext, T> reading) {
    return transactions
        .database()
        .readForSteps(sql -> reading.apply(families.open(sql, new IndexId(cycle.family().root()))));
  }

  private List<OpenCycles.Entry> list(
      FamilyContext context, FamilyRef family, Set<String> running) {
    try {
      // A notice that cannot be written must not stay recorded as told.
      context.sql().transaction(savepoint -> cycleTypes.announceAtOnce(context, announcer));
      FamilySchedule schedule = FamilySchedule.of(context, cycleTypes);
      Optional<Task> next = schedule.next();
      if (next.isEmpty() && schedule.stops().isEmpty() && context.horizon().liveFrom().isEmpty()) {
        context
            .stores()
            .stops()
            .add(
                new Stop(
                    context.id(),
                    Stop.WHOLE_FAMILY,
                    Stop.Kind.REACHED,
                    "Done up to " + context.horizon().until()));
      }
      return entries(schedule, next, family, running);
    } catch (RuntimeException e) {
      StepRunner.stop(context, problem(context.id(), e));
      return List.of();
    }
  }

  private static List<OpenCycles.Entry> entries(
      FamilySchedule schedule, Optional<Task> next, FamilyRef family, Set<String> running) {
    FamilyView context = schedule.context();
    Horizon horizon = context.horizon();
    Optional<CycleRef> turn = next.map(task -> CycleRef.of(family, task.step()));
    Instant near = horizon.now().plus(LEAD).plus(context.times().reminder());
    Stream<Task> nextReview =
        schedule.pending().stream()
            .filter(
                task -> horizon.liveFrom().isPresent() && task.step().kind() == CycleKind.REVIEW)
            .limit(1);
    Stream<Task> others =
        schedule.pending().stream()
            .filter(
                task ->
                    (horizon.isLive(task.due()) && task.due().isBefore(near))
                        || (horizon.liveFrom().isPresent() && task.waitingFor() != null)
                        || running.contains(context.label(task.step())));
    Map<Step.CycleKey, List<Task>> tasks =
        schedule.pending().stream()
            .sorted(Comparator.comparing(task -> task.step().name()))
            .collect(Collectors.groupingBy(task -> task.step().cycle()));
    Duration clock = context.stores().live().clockOffset().orElse(Duration.ZERO);
    return Stream.concat(
            turn.stream(),
            Stream.concat(nextReview, others).map(task -> CycleRef.of(family, task.step())))
        .distinct()
        .map(
            cycle ->
                new OpenCycles.Entry(
                    cycle,
                    version(schedule, tasks.getOrDefault(cycle.key(), List.of()), clock),
                    turn.equals(Optional.of(cycle))))
        .toList();
  }

  /** All that a cycle's timers and waits depend on. A rehearsal's clock moves every timer. */
  private static String version(FamilySchedule schedule, List<Task> ofCycle, Duration clock) {
    Instant now = schedule.context().horizon().now();
    return Digest.of(
            ofCycle.stream()
                .map(
                    task ->
                        "%s %s %s %s"
                            .formatted(
                                task.step().name(),
                                task.due().isAfter(now) ? task.due() : "due",
                                task.deadline(),
                                schedule.obstacle(task)))
                .collect(Collectors.joining("\n", "", clock.toString())))
        .substring(0, 12);
  }

  /** Why a family has no timetable at all. An outage is thrown again, to be retried. */
  private static Stop problem(IndexId family, RuntimeException e) {
    if (ActivityTransactions.isOutage(e)) {
      throw e;
    }
    return e instanceof BadDataException || e instanceof CalendarException
        ? new Stop(family, Stop.WHOLE_FAMILY, Stop.Kind.BAD_DATA, String.valueOf(e.getMessage()))
        : new Stop(family, Stop.WHOLE_FAMILY, Stop.Kind.FAULT, Failures.logAndDescribe(e));
  }
}

package org.indexops.workflows;

import io.temporal.activity.Activity;
import io.temporal.activity.DynamicActivity;
import io.temporal.client.WorkflowOptions;
import io.temporal.client.WorkflowStub;
import io.temporal.common.WorkflowExecutionHistory;
import io.temporal.common.converter.EncodedValues;
import io.temporal.testing.TestEnvironmentOptions;
import io.temporal.testing.TestWorkflowEnvironment;
import io.temporal.worker.Worker;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleSchedule;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.CycleWorkflow;
import org.indexops.workflows.cycle.FamilyRef;
import org.indexops.workflows.cycle.PendingStep;
import org.indexops.workflows.cycle.Progress;
import org.indexops.workflows.cycle.StepOutcome;

/**
 * One workflow under Temporal's time skipping, on a timetable that the test writes and changes.
 * Times are whole days from the start. A deadline has its reminder 4 days ahead, and its escalation
 * 1.
 */
final class StubbedCycle implements AutoCloseable, DynamicActivity {
  static final Instant START = Instant.parse("2027-01-01T00:00:00Z");

  private record Line(int day, Integer deadline, String waitsFor) {}

  /** Such as {@code day 10 ReviewPropose}. */
  final List<String> log = new CopyOnWriteArrayList<>();

  /** By activity. Where there is none, the activity takes the cycle's next step. */
  final Map<String, Supplier<Object>> answers = new ConcurrentHashMap<>();

  final CycleRef cycle;

  private final NavigableMap<StepName, Line> lines = new TreeMap<>();
  private final Map<String, Set<Deadline.Stage>> alerted = new HashMap<>();
  private final TestWorkflowEnvironment temporal =
      TestWorkflowEnvironment.newInstance(
          TestEnvironmentOptions.newBuilder().setInitialTime(START).build());
  private final WorkflowStub workflow;
  private String stop;

  StubbedCycle(CycleKind kind, String period, Class<?> implementation) {
    cycle =
        new CycleRef(
            new FamilyRef("WORLD", "test"),
            kind,
            period,
            kind == CycleKind.POSTPONEMENT ? "FR" : null);
    Worker worker = temporal.newWorker("test");
    worker.registerWorkflowImplementationTypes(implementation);
    worker.registerActivitiesImplementations(this);
    temporal.start();
    workflow =
        temporal
            .getWorkflowClient()
            .newUntypedWorkflowStub(
                kind.code(),
                WorkflowOptions.newBuilder()
                    .setWorkflowId(cycle.workflowId())
                    .setTaskQueue("test")
                    .build());
  }

  StubbedCycle due(StepName step, int day) {
    return due(step, day, null, null);
  }

  synchronized StubbedCycle due(StepName step, int day, Integer deadline, String waitsFor) {
    lines.put(step, new Line(day, deadline, waitsFor));
    return this;
  }

  synchronized StubbedCycle drop(StepName step) {
    lines.remove(step);
    return this;
  }

  /** Null lets it try again. */
  synchronized StubbedCycle stop(String why) {
    stop = why;
    return this;
  }

  StubbedCycle start() {
    workflow.start(cycle);
    return this;
  }

  StubbedCycle refresh() {
    workflow.signal(CycleWorkflow.REFRESH);
    return this;
  }

  /** To noon. */
  StubbedCycle until(int day) {
    temporal.sleep(Duration.between(now(), day(day).plus(Duration.ofHours(12))));
    return this;
  }

  Progress progress() {
    return workflow.query(CycleWorkflow.PROGRESS, Progress.class);
  }

  /** The log, once the workflow has completed. */
  List<String> finished() {
    workflow.getResult(Void.class);
    return log;
  }

  WorkflowExecutionHistory history() {
    return temporal.getWorkflowClient().fetchHistory(cycle.workflowId());
  }

  static Instant day(int day) {
    return START.plus(Duration.ofDays(day));
  }

  @Override
  public synchronized Object execute(EncodedValues arguments) {
    String activity = Activity.getExecutionContext().getInfo().getActivityType();
    String entry = "day " + Duration.between(START, now()).toDays() + " ";
    switch (activity) {
      case "ScheduleRead" -> {
        return new CycleSchedule(
            now(),
            true,
            lines.entrySet().stream().map(line -> pending(line.getKey(), line.getValue())).toList(),
            null,
            false);
      }
      case "ScheduleAlert" -> {
        StepName step = arguments.get(1, StepName.class);
        Deadline.Stage stage = arguments.get(2, Deadline.Stage.class);
        alerted(step).add(stage);
        log.add(entry + stage.code());
        return null;
      }
      case "ScheduleStart" -> {
        log.add(entry + "start " + arguments.get(0, CycleRef.class).label());
        return true;
      }
      case "ScheduleHalt" -> {
        stop = arguments.get(2, String.class);
        log.add(entry + "halt: " + stop);
        return null;
      }
      default -> {
        if (answers.containsKey(activity)) {
          return answers.get(activity).get();
        }
        log.add(entry + activity);
        lines.pollFirstEntry();
        return new StepOutcome.Done(activity);
      }
    }
  }

  @Override
  public void close() {
    temporal.close();
  }

  private PendingStep pending(StepName step, Line line) {
    CycleState state = day(line.day()).isAfter(now()) ? CycleState.SCHEDULED : CycleState.RUNNING;
    state =
        line.waitsFor() != null
            ? CycleState.AWAITING_DECISION
            : stop != null ? CycleState.BLOCKED : state;
    String obstacle = line.waitsFor() != null ? line.waitsFor() : stop;
    Integer limit = line.deadline();
    return new PendingStep(
        step,
        LocalDate.ofInstant(day(line.day()), ZoneOffset.UTC),
        day(line.day()),
        state,
        obstacle,
        line.waitsFor() == null ? null : Awaited.APPROVER,
        limit == null
            ? null
            : new Deadline(day(limit), day(limit - 4), obstacle == null ? null : day(limit - 1)),
        Set.copyOf(alerted(step)));
  }

  private Set<Deadline.Stage> alerted(StepName step) {
    return alerted.computeIfAbsent(step + " " + lines.get(step).deadline(), key -> new HashSet<>());
  }

  private Instant now() {
    return Instant.ofEpochMilli(temporal.currentTimeMillis());
  }
}

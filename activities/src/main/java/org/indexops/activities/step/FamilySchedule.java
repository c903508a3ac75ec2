package org.indexops.activities.step;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.StepOrder;
import org.indexops.calculation.schedule.StepPhrase;
import org.indexops.calculation.schedule.Task;
import org.indexops.db.schedule.Stop;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleState;
import org.indexops.workflows.cycle.PendingStep;

/**
 * A family's timetable as the store has it. Reading it changes nothing.
 *
 * @param pending every step not yet done, up to the horizon and in order
 */
public record FamilySchedule(FamilyView context, List<Task> pending, List<Stop> stops) {
  public static FamilySchedule of(FamilyView context, CycleTypes cycleTypes) {
    Map<Step.Key, Step> done = context.done();
    return new FamilySchedule(
        context,
        cycleTypes.all().stream()
            .flatMap(cycleType -> cycleType.tasks(context, done).stream())
            .filter(task -> !done.containsKey(task.step().key()))
            .sorted(Task.ORDER)
            .toList(),
        context.stores().stops().of(context.id()));
  }

  /**
   * Enough to describe one cycle. A family may have hundreds of derived indexes' reviews, so the
   * others are planned only if such a review has a step that could be taken now.
   */
  static FamilySchedule around(CycleRef cycle, FamilyView context, CycleTypes cycleTypes) {
    if (cycle.index() == null) {
      return of(context, cycleTypes);
    }
    Map<Step.Key, Step> done = context.done();
    List<Task> own =
        cycleTypes.of(cycle.kind()).tasksOf(cycle.key(), context, done).stream()
            .filter(task -> !done.containsKey(task.step().key()))
            .toList();
    return own.stream()
            .anyMatch(
                task ->
                    task.waitingFor() == null
                        && context.horizon().hasCome(task.step().date(), task.due()))
        ? of(context, cycleTypes)
        : new FamilySchedule(context, own, context.stores().stops().of(context.id()));
  }

  /** The step whose turn it is. A backfill ends at its first stop. */
  public Optional<Task> next() {
    if (stops.stream()
        .anyMatch(
            stop ->
                stop.cycle().equals(Stop.WHOLE_FAMILY) || context.horizon().liveFrom().isEmpty())) {
      return Optional.empty();
    }
    Set<Step.CycleKey> stopped =
        pending.stream()
            .filter(task -> stop(task).isPresent())
            .map(task -> task.step().cycle())
            .collect(Collectors.toSet());
    return new StepOrder(context.lastClosed(), stopped, context.horizon(), context.times().close())
        .next(pending);
  }

  /** Whether the workflows have nothing to do now: no step to take, and no alert to raise. */
  public boolean isSettled() {
    return next().isEmpty()
        && pending.stream().allMatch(task -> new DeadlineAlerts(this, task).areRaised());
  }

  /** Why a step's cycle has stopped, if it has. */
  public Optional<Stop> stop(Task task) {
    return stops.stream()
        .filter(stop -> stop.cycle().equals(context.label(task.step())))
        .findFirst();
  }

  /** What holds a step up, as a sentence: a person, its own cycle, or the close that it follows. */
  Optional<String> obstacle(Task task) {
    return Optional.ofNullable(task.waitingFor())
        .map(whom -> "It waits for " + whom + ".")
        .or(
            () ->
                stop(task)
                    .or(
                        () ->
                            stops.stream()
                                .filter(
                                    stop ->
                                        task.phase().pinnedToItsClose()
                                            && stop.cycle().startsWith("close/"))
                                .findFirst())
                    .map(Stop::message));
  }

  /** One cycle's steps, in the order in which it takes them. */
  List<Task> of(CycleRef cycle) {
    Step.CycleKey key = cycle.key();
    return pending.stream()
        .filter(task -> task.step().cycle().equals(key))
        .sorted(Comparator.comparing(task -> task.step().name()))
        .toList();
  }

  /** As its workflow sees it. {@code next} is the step whose turn it is. */
  PendingStep describe(Task task, Optional<Task> next) {
    Step step = task.step();
    CycleState state = CycleState.AWAITING_TURN;
    String waitsFor = obstacle(task).orElse(null);
    Awaited awaited = task.awaited();
    if (next.filter(turn -> turn.step().key().equals(step.key())).isPresent()) {
      state = CycleState.RUNNING;
    } else if (task.waitingFor() != null) {
      state = CycleState.AWAITING_DECISION;
    } else if (stop(task).isPresent()) {
      state = CycleState.BLOCKED;
      awaited = Awaited.OPERATOR;
    } else if (!context.horizon().hasCome(step.date(), task.due())) {
      state = CycleState.SCHEDULED;
    } else {
      awaited = Awaited.ANOTHER_STEP;
      waitsFor =
          next.map(turn -> "It waits for " + StepPhrase.of(turn.step().key()) + ".")
              .or(() -> stops.stream().findFirst().map(Stop::message))
              .orElse(null);
    }
    DeadlineAlerts alerts = new DeadlineAlerts(this, task);
    return new PendingStep(
        step.name(),
        step.date(),
        task.due(),
        state,
        waitsFor,
        awaited,
        alerts.deadline().orElse(null),
        alerts.raised());
  }
}

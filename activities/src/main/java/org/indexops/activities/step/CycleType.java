package org.indexops.activities.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.cycle.Cycle;

/**
 * One kind of cycle: its tasks, its workflow and activities, and the decisions that people make in
 * it. Each is listed in {@link CycleTypes}.
 */
public interface CycleType {
  CycleKind kind();

  /** Its type is named after the kind's code. */
  Class<? extends Cycle<?>> workflow();

  Object activities(StepRunner runner, Announcer announcer);

  /**
   * A family's steps up to its horizon. Of those not done, each cycle's first by {@code StepName}
   * is its next. This is called before every step, so it must be cheap, and it must change nothing.
   */
  List<Task> tasks(FamilyView context, Map<Step.Key, Step> done);

  /** As {@link #tasks}, for one cycle. */
  default List<Task> tasksOf(Step.CycleKey cycle, FamilyView context, Map<Step.Key, Step> done) {
    return tasks(context, done).stream().filter(task -> task.step().cycle().equals(cycle)).toList();
  }

  /** For a cycle that has no task: what it waits for, unless it is over. */
  default Optional<String> undated(FamilyView context, String period) {
    return Optional.empty();
  }

  /**
   * Issues the notices that cannot wait for a step, after any step, decision or load of a live
   * family.
   */
  default void announceAtOnce(FamilyContext context, Announcer announcer) {}

  default List<DecisionType<?>> verbs() {
    return List.of();
  }

  /**
   * Reacts to a new batch, in the transaction of its load. Returns what to tell whoever loaded it.
   */
  default List<String> afterLoad(FamilyContext context) {
    return List.of();
  }
}

package org.indexops.workflows.cycle;

import io.temporal.activity.ActivityInterface;
import java.util.Set;
import org.indexops.calculation.schedule.Deadline;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.activity.StepFailure;

/** What workflows ask of the store between steps. None of these waits for a lock on a family. */
@ActivityInterface(namePrefix = "Schedule")
public interface ScheduleActivities {
  /**
   * The cycles that should be running now.
   *
   * @param running those that are, by label. Each is listed for as long as it has a step left
   */
  OpenCycles listCycles(FamilyRef family, Set<String> running);

  /**
   * Starts a cycle's workflow, and answers false if it was running already. Cycles are not child
   * workflows, since they outlive whoever starts them and any of several may.
   */
  boolean start(CycleRef cycle);

  CycleSchedule read(CycleRef cycle);

  /** Raises a deadline's alert, once, unless the step is done or has moved. */
  void alert(CycleRef cycle, StepName step, Deadline.Stage stage);

  /** Records that a step cannot be done. The cycle waits for a person. */
  void halt(CycleRef cycle, StepFailure failure, String message);
}

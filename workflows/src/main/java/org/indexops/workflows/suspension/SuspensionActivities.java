package org.indexops.workflows.suspension;

import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. */
@ActivityInterface(namePrefix = "Suspension")
public interface SuspensionActivities {
  /** On the review's day: says that the changes wait, and until when at most. */
  StepOutcome announce(CycleRef suspension);

  /** On the day the security trades again: names the new implementation day. */
  StepOutcome confirm(CycleRef suspension);

  StepOutcome cancel(CycleRef suspension);

  @ActivityMethod(name = "SuspensionImplement")
  StepOutcome implement(CycleRef suspension);
}

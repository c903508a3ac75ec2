package org.indexops.workflows.closure;

import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. */
@ActivityInterface(namePrefix = "Postponement")
public interface PostponementActivities {
  /** On the day of the closure, when nobody knows how long it will last. */
  StepOutcome announce(CycleRef postponement);

  /** On the day the market trades again: names the new implementation day. */
  StepOutcome confirm(CycleRef postponement);

  @ActivityMethod(name = "PostponementImplement")
  StepOutcome implement(CycleRef postponement);
}

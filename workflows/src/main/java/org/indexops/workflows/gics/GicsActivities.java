package org.indexops.workflows.gics;

import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. */
@ActivityInterface(namePrefix = "Gics")
public interface GicsActivities {
  StepOutcome announceFirst(CycleRef month);

  StepOutcome announceSecond(CycleRef month);

  @ActivityMethod(name = "GicsImplement")
  StepOutcome implement(CycleRef month);
}

package org.indexops.workflows.daily;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Answers whether its step is done. */
@ActivityInterface(namePrefix = "AdvanceEvents")
public interface AdvanceEventsActivities {
  StepOutcome publish(CycleRef day);
}

package org.indexops.workflows.daily;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Answers whether its step is done. */
@ActivityInterface(namePrefix = "ClientFiles")
public interface ClientFilesActivities {
  StepOutcome publish(CycleRef day);
}

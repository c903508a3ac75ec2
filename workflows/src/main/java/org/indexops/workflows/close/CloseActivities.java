package org.indexops.workflows.close;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Calculates and stores levels. */
@ActivityInterface(namePrefix = "Close")
public interface CloseActivities {
  /** Closes the days up to the next step, or up to a day that must be held for a person. */
  StepOutcome closeDays(CycleRef close);
}

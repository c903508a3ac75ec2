package org.indexops.workflows.close;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Calculates and stores levels. */
@ActivityInterface(namePrefix = "Close")
public interface CloseActivities {
  /** Closes the days up to the next step, or up to a day that must be held for a person. */
  boolean closeDays(CycleRef close);
}

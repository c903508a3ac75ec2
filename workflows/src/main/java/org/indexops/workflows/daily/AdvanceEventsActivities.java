package org.indexops.workflows.daily;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Answers whether its step is done. */
@ActivityInterface(namePrefix = "AdvanceEvents")
public interface AdvanceEventsActivities {
  boolean publish(CycleRef day);
}

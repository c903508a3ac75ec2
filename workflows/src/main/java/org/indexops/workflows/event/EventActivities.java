package org.indexops.workflows.event;

import io.temporal.activity.ActivityInterface;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.CycleRef;

/** Each answers whether its step is done. */
@ActivityInterface(namePrefix = "Event")
public interface EventActivities {
  /** Tells clients where the event now stands. */
  boolean announce(CycleRef event, StepName step);

  /** Records what the event's close did. */
  boolean implement(CycleRef event);
}

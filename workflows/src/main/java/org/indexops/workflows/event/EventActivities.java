package org.indexops.workflows.event;

import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. */
@ActivityInterface(namePrefix = "Event")
public interface EventActivities {
  /** Tells clients where the event now stands. */
  StepOutcome announce(CycleRef event, StepName step);

  /** Records what the event's close did. */
  @ActivityMethod(name = "EventImplement")
  StepOutcome implement(CycleRef event);
}

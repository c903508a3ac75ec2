package org.indexops.workflows.closure;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Each answers whether its step is done. */
@ActivityInterface(namePrefix = "Postponement")
public interface PostponementActivities {
  /** On the day of the closure, when nobody knows how long it will last. */
  boolean announce(CycleRef postponement);

  /** On the day the market trades again: names the new implementation day. */
  boolean confirm(CycleRef postponement);

  boolean implement(CycleRef postponement);
}

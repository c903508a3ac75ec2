package org.indexops.workflows.gics;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Each answers whether its step is done. */
@ActivityInterface(namePrefix = "Gics")
public interface GicsActivities {
  boolean announceFirst(CycleRef month);

  boolean announceSecond(CycleRef month);

  boolean implement(CycleRef month);
}

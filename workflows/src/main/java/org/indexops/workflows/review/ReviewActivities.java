package org.indexops.workflows.review;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/**
 * Each stores its result, its step and its audit entry at once, and answers whether the step is
 * done.
 */
@ActivityInterface(namePrefix = "Review")
public interface ReviewActivities {
  boolean propose(CycleRef review);

  boolean approveAutomatically(CycleRef review);

  boolean announce(CycleRef review);

  /** Each closed market is left to a postponement of its own. */
  boolean implementOpenMarkets(CycleRef review);
}

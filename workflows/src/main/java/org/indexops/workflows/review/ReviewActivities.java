package org.indexops.workflows.review;

import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import java.util.List;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Each stores its result, its step and its audit entry at once. */
@ActivityInterface(namePrefix = "Review")
public interface ReviewActivities {
  StepOutcome propose(CycleRef review);

  StepOutcome approveAutomatically(CycleRef review);

  StepOutcome announce(CycleRef review);

  /** Each closed market is left to a postponement of its own. */
  @ActivityMethod(name = "ReviewImplementOpenMarkets")
  StepOutcome implementOpenMarkets(CycleRef review);

  /** One for each market, and each suspended security, whose changes still wait. */
  List<CycleRef> postponements(CycleRef review);
}

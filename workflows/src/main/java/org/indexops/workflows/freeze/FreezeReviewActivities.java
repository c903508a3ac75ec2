package org.indexops.workflows.freeze;

import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Each step answers whether it is done. */
@ActivityInterface(namePrefix = "FreezeReview")
public interface FreezeReviewActivities {
  StepOutcome assembleEvidence(CycleRef review);

  /**
   * False in a backfill, and where an earlier review has frozen the index or is still consulting.
   */
  @ActivityMethod(name = "FreezeReviewIsBeforeCommittee")
  boolean isBeforeCommittee(CycleRef review);

  StepOutcome openConsultation(CycleRef review);

  StepOutcome announceOutcome(CycleRef review);

  @ActivityMethod(name = "FreezeReviewIsFreezeDecided")
  boolean isFreezeDecided(CycleRef review);

  StepOutcome freeze(CycleRef review);
}

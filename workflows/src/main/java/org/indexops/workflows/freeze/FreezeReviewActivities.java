package org.indexops.workflows.freeze;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Each step answers whether it is done. */
@ActivityInterface(namePrefix = "FreezeReview")
public interface FreezeReviewActivities {
  boolean assembleEvidence(CycleRef review);

  /**
   * False in a backfill, and where an earlier review has frozen the index or is still consulting.
   */
  boolean isBeforeCommittee(CycleRef review);

  boolean openConsultation(CycleRef review);

  boolean announceOutcome(CycleRef review);

  boolean isFreezeDecided(CycleRef review);

  boolean freeze(CycleRef review);
}

package org.indexops.workflows.freeze;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/**
 * Private infrastructure methodology, section 4.10. The committee's decisions and the public's
 * responses arrive as Updates.
 */
public final class FreezeReview extends Cycle implements FreezeReviewWorkflow {
  private final FreezeReviewActivities reviews =
      Workflow.newActivityStub(FreezeReviewActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef review) {
    take(review, StepName.ASSESS, reviews::assembleEvidence);
    if (reviews.isBeforeCommittee(review)) {
      // Passed over if the committee stays unfrozen without consulting.
      take(review, StepName.CONSULT, reviews::openConsultation);
      take(review, StepName.CONCLUDE, reviews::announceOutcome);
      if (reviews.isFreezeDecided(review)) {
        take(review, StepName.FREEZE, reviews::freeze);
      }
    }
    Workflow.await(Workflow::isEveryHandlerFinished);
  }
}

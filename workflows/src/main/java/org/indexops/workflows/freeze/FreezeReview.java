package org.indexops.workflows.freeze;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/**
 * Private infrastructure methodology, section 4.10. The committee's decisions and the public's
 * responses arrive as Updates.
 */
public final class FreezeReview extends Cycle<FreezeReviewActivities>
    implements FreezeReviewWorkflow {
  @WorkflowInit
  public FreezeReview(CycleRef review) {
    super(review, FreezeReviewActivities.class);
  }

  @Override
  public void run(CycleRef review) {

    timetable.at(StepName.ASSESS, FreezeReviewActivities::assembleEvidence);
    if (timetable.ask("Is it for the committee?", FreezeReviewActivities::isBeforeCommittee)) {
      // Passed over if the committee stays unfrozen without consulting.
      timetable.at(StepName.CONSULT, FreezeReviewActivities::openConsultation);
      // Once the consultation has closed, and the committee has decided.
      timetable.at(StepName.CONCLUDE, FreezeReviewActivities::announceOutcome);
      if (timetable.ask("Did it decide to freeze?", FreezeReviewActivities::isFreezeDecided)) {
        timetable.at(StepName.FREEZE, FreezeReviewActivities::freeze);
      }
    }
    timetable.end();
  }
}

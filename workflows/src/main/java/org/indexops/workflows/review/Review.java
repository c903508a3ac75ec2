package org.indexops.workflows.review;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Standard methodology, sections 3.2.4 and 3.4.2. */
public final class Review extends Cycle<ReviewActivities> implements ReviewWorkflow {
  @WorkflowInit
  public Review(CycleRef review) {
    super(review, ReviewActivities.class);
  }

  @Override
  public void run(CycleRef review) {

    timetable.at(StepName.CUT_OFF, ReviewActivities::propose);
    // Only in history. Live, people amend, submit and approve by Updates.
    timetable.at(StepName.APPROVE, ReviewActivities::approveAutomatically);

    // Until it is announced, a load or a withdrawal can void the approval.
    do {
      while (!timetable.awaitDecision(StepName.ANNOUNCE)) {
        // The notice period is missed. Closes go on with the old constituents.
        timetable.awaitMoveOrWaiver(StepName.ANNOUNCE);
      }
    } while (!timetable.tryAt(StepName.ANNOUNCE, ReviewActivities::announce));

    timetable.at(StepName.IMPLEMENT, ReviewActivities::implementOpenMarkets);
    timetable
        .ask("Find the closed markets", ReviewActivities::postponements)
        .forEach(timetable::start);
    timetable.end();
  }
}

package org.indexops.workflows.review;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Standard methodology, sections 3.2.4 and 3.4.2. */
public final class Review extends Cycle implements ReviewWorkflow {
  private final ReviewActivities reviews =
      Workflow.newActivityStub(ReviewActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef review) {
    take(review, StepName.CUT_OFF, reviews::propose);
    // Only in a backfill. Live, people approve by Updates, and the announcement waits for them.
    take(review, StepName.APPROVE, reviews::approveAutomatically);
    take(review, StepName.ANNOUNCE, reviews::announce);
    take(review, StepName.IMPLEMENT, reviews::implementOpenMarkets);
  }
}

package org.indexops.workflows.review;

import io.temporal.workflow.Workflow;
import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;
import org.indexops.workflows.agenda.Turns;

/** Standard methodology, sections 3.2.4 and 3.4.2. */
public final class Review implements ReviewWorkflow {
  private final ReviewActivities reviews =
      Workflow.newActivityStub(ReviewActivities.class, Patience.STEP);
  private final Turns turns;

  @WorkflowInit
  public Review(CycleRef review) {
    turns = new Turns(review);
  }

  @Override
  public void run(CycleRef review) {
    turns.take(StepName.CUT_OFF, reviews::propose);
    turns.take(StepName.APPROVE, reviews::approveAutomatically);
    turns.take(StepName.ANNOUNCE, reviews::announce);
    turns.take(StepName.IMPLEMENT, reviews::implementOpenMarkets);
  }

  @Override
  public void due(StepName step) {
    turns.due(step);
  }
}

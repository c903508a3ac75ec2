package org.indexops.workflows.closure;

import io.temporal.workflow.Workflow;
import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;
import org.indexops.workflows.agenda.Turns;

/** Standard methodology, Appendix IX. */
public final class Postponement implements PostponementWorkflow {
  private final PostponementActivities closures =
      Workflow.newActivityStub(PostponementActivities.class, Patience.STEP);
  private final Turns turns;

  @WorkflowInit
  public Postponement(CycleRef postponement) {
    turns = new Turns(postponement);
  }

  @Override
  public void run(CycleRef postponement) {
    turns.take(StepName.ANNOUNCE, closures::announce);
    turns.take(StepName.CONFIRM, closures::confirm);
    turns.take(StepName.IMPLEMENT, closures::implement);
  }

  @Override
  public void due(StepName step) {
    turns.due(step);
  }
}

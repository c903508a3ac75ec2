package org.indexops.workflows.closure;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Standard methodology, Appendix IX. */
public final class Postponement extends Cycle implements PostponementWorkflow {
  private final PostponementActivities closures =
      Workflow.newActivityStub(PostponementActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef postponement) {
    take(postponement, StepName.ANNOUNCE, closures::announce);
    take(postponement, StepName.CONFIRM, closures::confirm);
    take(postponement, StepName.IMPLEMENT, closures::implement);
  }
}

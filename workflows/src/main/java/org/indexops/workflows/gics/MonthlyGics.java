package org.indexops.workflows.gics;

import io.temporal.workflow.Workflow;
import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;
import org.indexops.workflows.agenda.Turns;

/** Standard methodology, section 3.4.3.2. */
public final class MonthlyGics implements GicsWorkflow {
  private final GicsActivities gics = Workflow.newActivityStub(GicsActivities.class, Patience.STEP);
  private final Turns turns;

  @WorkflowInit
  public MonthlyGics(CycleRef month) {
    turns = new Turns(month);
  }

  @Override
  public void run(CycleRef month) {
    turns.take(StepName.ANNOUNCE_FIRST, gics::announceFirst);
    turns.take(StepName.ANNOUNCE_SECOND, gics::announceSecond);
    turns.take(StepName.IMPLEMENT, gics::implement);
  }

  @Override
  public void due(StepName step) {
    turns.due(step);
  }
}

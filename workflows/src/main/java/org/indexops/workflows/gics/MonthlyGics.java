package org.indexops.workflows.gics;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Standard methodology, section 3.4.3.2. */
public final class MonthlyGics extends Cycle implements GicsWorkflow {
  private final GicsActivities gics = Workflow.newActivityStub(GicsActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef month) {
    take(month, StepName.ANNOUNCE_FIRST, gics::announceFirst);
    take(month, StepName.ANNOUNCE_SECOND, gics::announceSecond);
    take(month, StepName.IMPLEMENT, gics::implement);
  }
}

package org.indexops.workflows.daily;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Standard methodology, section 3.4.3: the Advance Corporate Events file. */
public final class AdvanceEvents extends Cycle implements AdvanceEventsWorkflow {
  private final AdvanceEventsActivities file =
      Workflow.newActivityStub(AdvanceEventsActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef day) {
    take(day, StepName.PUBLISH, file::publish);
  }
}

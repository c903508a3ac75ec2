package org.indexops.workflows.close;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Dividends and splits are data for this one step, not workflows of their own. */
public final class Close extends Cycle implements CloseWorkflow {
  private final CloseActivities closes =
      Workflow.newActivityStub(CloseActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef close) {
    take(close, StepName.CLOSE, closes::closeDays);
  }
}

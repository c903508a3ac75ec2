package org.indexops.workflows.close;

import io.temporal.workflow.Workflow;
import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;
import org.indexops.workflows.agenda.Turns;

/** Dividends and splits are data for this one step, not workflows of their own. */
public final class Close implements CloseWorkflow {
  private final CloseActivities closes =
      Workflow.newActivityStub(CloseActivities.class, Patience.STEP);
  private final Turns turns;

  @WorkflowInit
  public Close(CycleRef close) {
    turns = new Turns(close);
  }

  @Override
  public void run(CycleRef close) {
    turns.take(StepName.CLOSE, closes::closeDays);
  }

  @Override
  public void due(StepName step) {
    turns.due(step);
  }
}

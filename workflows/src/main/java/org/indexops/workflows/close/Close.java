package org.indexops.workflows.close;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/**
 * A trading day, or in history a stretch of them. Dividends and splits are data for its one step.
 */
public final class Close extends Cycle<CloseActivities> implements CloseWorkflow {
  @WorkflowInit
  public Close(CycleRef close) {
    super(close, CloseActivities.class);
  }

  @Override
  public void run(CycleRef close) {

    // Late prices or a wild move block it, racing its deadline, until a load or a release.
    timetable.at(StepName.CLOSE, CloseActivities::closeDays);
    timetable.end();
  }
}

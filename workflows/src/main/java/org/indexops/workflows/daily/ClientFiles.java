package org.indexops.workflows.daily;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Follows the day's close, and all that takes effect at it. */
public final class ClientFiles extends Cycle<ClientFilesActivities> implements ClientFilesWorkflow {
  @WorkflowInit
  public ClientFiles(CycleRef day) {
    super(day, ClientFilesActivities.class);
  }

  @Override
  public void run(CycleRef day) {

    timetable.at(StepName.PUBLISH, ClientFilesActivities::publish);
    timetable.end();
  }
}

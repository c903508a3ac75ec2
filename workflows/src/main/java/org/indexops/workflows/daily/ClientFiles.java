package org.indexops.workflows.daily;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Follows the day's close, and all that takes effect at it. */
public final class ClientFiles extends Cycle implements ClientFilesWorkflow {
  private final ClientFilesActivities files =
      Workflow.newActivityStub(ClientFilesActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef day) {
    take(day, StepName.PUBLISH, files::publish);
  }
}

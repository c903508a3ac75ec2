package org.indexops.workflows.daily;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Standard methodology, section 3.4.3: the Advance Corporate Events file. */
public final class AdvanceEvents extends Cycle<AdvanceEventsActivities>
    implements AdvanceEventsWorkflow {
  @WorkflowInit
  public AdvanceEvents(CycleRef day) {
    super(day, AdvanceEventsActivities.class);
  }

  @Override
  public void run(CycleRef day) {

    timetable.at(StepName.PUBLISH, AdvanceEventsActivities::publish);
    timetable.end();
  }
}

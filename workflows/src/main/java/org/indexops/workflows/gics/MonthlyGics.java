package org.indexops.workflows.gics;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Standard methodology, section 3.4.3.2. */
public final class MonthlyGics extends Cycle<GicsActivities> implements GicsWorkflow {
  @WorkflowInit
  public MonthlyGics(CycleRef month) {
    super(month, GicsActivities.class);
  }

  @Override
  public void run(CycleRef month) {

    timetable.at(StepName.ANNOUNCE_FIRST, GicsActivities::announceFirst);
    timetable.at(StepName.ANNOUNCE_SECOND, GicsActivities::announceSecond);
    timetable.at(StepName.IMPLEMENT, GicsActivities::implement);
    timetable.end();
  }
}

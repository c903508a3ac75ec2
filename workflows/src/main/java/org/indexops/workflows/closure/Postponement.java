package org.indexops.workflows.closure;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Standard methodology, Appendix IX. */
public final class Postponement extends Cycle<PostponementActivities>
    implements PostponementWorkflow {
  @WorkflowInit
  public Postponement(CycleRef postponement) {
    super(postponement, PostponementActivities.class);
  }

  @Override
  public void run(CycleRef postponement) {

    timetable.at(StepName.ANNOUNCE, PostponementActivities::announce);

    // Nobody knows for how long: until the market has closing prices again, or an operator chooses.
    // A reopening that is corrected or withdrawn moves the timer, or ends it.
    timetable.at(StepName.CONFIRM, PostponementActivities::confirm);
    timetable.at(StepName.IMPLEMENT, PostponementActivities::implement);
    timetable.end();
  }
}

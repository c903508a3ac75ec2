package org.indexops.workflows.suspension;

import io.temporal.workflow.WorkflowInit;
import java.util.Optional;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** GIMI, Appendix IX. */
public final class Suspension extends Cycle<SuspensionActivities> implements SuspensionWorkflow {
  @WorkflowInit
  public Suspension(CycleRef suspension) {
    super(suspension, SuspensionActivities.class);
  }

  @Override
  public void run(CycleRef suspension) {
    timetable.at(StepName.ANNOUNCE, SuspensionActivities::announce);

    // The resumption races a timer of two months. A second suspension reopens the race.
    for (Optional<StepName> due = timetable.awaitNext();
        due.isPresent();
        due = timetable.awaitNext()) {
      switch (due.get()) {
        case CONFIRM -> timetable.take(StepName.CONFIRM, SuspensionActivities::confirm);
        case IMPLEMENT -> timetable.take(StepName.IMPLEMENT, SuspensionActivities::implement);
        default -> timetable.take(StepName.CANCEL, SuspensionActivities::cancel);
      }
    }
    timetable.end();
  }
}

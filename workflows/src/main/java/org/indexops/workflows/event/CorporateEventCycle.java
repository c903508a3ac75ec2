package org.indexops.workflows.event;

import io.temporal.workflow.WorkflowInit;
import java.util.Optional;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/**
 * Standard methodology, section 3.4.3. An event is announced as undetermined or expected, and then
 * confirmed. It may be amended at any point, and ends implemented or cancelled.
 */
public final class CorporateEventCycle extends Cycle<EventActivities> implements EventWorkflow {
  @WorkflowInit
  public CorporateEventCycle(CycleRef event) {
    super(event, EventActivities.class);
  }

  @Override
  public void run(CycleRef event) {

    // One that is still only expected two days ahead waits for an operator, racing its deadline.
    for (Optional<StepName> due = timetable.awaitNext();
        due.isPresent();
        due = timetable.awaitNext()) {
      StepName step = due.get();
      if (step == StepName.IMPLEMENT) {
        timetable.take(step, EventActivities::implement);
      } else {
        timetable.take(step, (events, same) -> events.announce(same, step));
      }
    }
    timetable.end();
  }
}

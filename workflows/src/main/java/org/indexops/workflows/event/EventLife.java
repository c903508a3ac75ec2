package org.indexops.workflows.event;

import io.temporal.workflow.Workflow;
import java.util.Set;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/**
 * Standard methodology, section 3.4.3. An event is announced as undetermined or expected, and then
 * confirmed. It may be amended at any point, and ends implemented or cancelled.
 */
public final class EventLife extends Cycle implements EventWorkflow {
  private final EventActivities events =
      Workflow.newActivityStub(EventActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef event) {
    takeUntil(
        event,
        Set.of(StepName.IMPLEMENT, StepName.CANCEL),
        step ->
            step == StepName.IMPLEMENT ? events.implement(event) : events.announce(event, step));
  }
}

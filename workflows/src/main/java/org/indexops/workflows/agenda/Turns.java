package org.indexops.workflows.agenda;

import io.temporal.failure.ActivityFailure;
import io.temporal.failure.ApplicationFailure;
import io.temporal.workflow.SignalExternalWorkflowException;
import io.temporal.workflow.Workflow;
import java.util.function.Predicate;
import org.indexops.calendars.cycle.StepName;
import org.jspecify.annotations.Nullable;

/** Makes a cycle's workflow wait for its turn on the agenda. */
public final class Turns {
  private final AgendaActivities agenda =
      Workflow.newActivityStub(AgendaActivities.class, Patience.UNTIL_IT_WORKS);
  private final CycleRef cycle;
  private @Nullable StepName due;

  public Turns(CycleRef cycle) {
    this.cycle = cycle;
  }

  public void due(StepName step) {
    if (due == null || step.compareTo(due) > 0) {
      due = step;
    }
  }

  /**
   * Waits until a step is due, and takes it. A workflow that replaces a lost one passes over the
   * steps that are done.
   *
   * @param activity answers false if the step has moved since it was called, so that it waits again
   */
  public void take(StepName step, Predicate<CycleRef> activity) {
    boolean done = false;
    while (!done) {
      Workflow.await(() -> due != null && due.compareTo(step) >= 0);
      if (due != step) {
        return;
      }
      due = null;
      done = attempt(activity);
      wakeAgenda();
    }
  }

  private boolean attempt(Predicate<CycleRef> activity) {
    try {
      return activity.test(cycle);
    } catch (ActivityFailure failure) {
      if (failure.getCause() instanceof ApplicationFailure cause) {
        boolean badData = StepFailure.BAD_DATA.name().equals(cause.getType());
        agenda.halt(
            cycle, badData ? StepFailure.BAD_DATA : StepFailure.FAULT, cause.getOriginalMessage());
      } else {
        agenda.halt(cycle, StepFailure.FAULT, String.valueOf(failure.getCause()));
      }
      throw failure;
    }
  }

  private void wakeAgenda() {
    try {
      Workflow.newExternalWorkflowStub(AgendaWorkflow.class, cycle.family().agendaId()).wake();
    } catch (SignalExternalWorkflowException e) {
      Workflow.getLogger(Turns.class)
          .info("The agenda is not running; it reads the store when it starts.");
    }
  }
}

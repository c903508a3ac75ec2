package org.indexops.workflows.agenda;

import static java.util.Objects.requireNonNull;

import io.temporal.failure.ActivityFailure;
import io.temporal.failure.ApplicationFailure;
import io.temporal.workflow.SignalExternalWorkflowException;
import io.temporal.workflow.Workflow;
import java.util.Set;
import java.util.function.Predicate;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.decision.Decisions;
import org.jspecify.annotations.Nullable;

/**
 * What every cycle's workflow does between its steps: it takes decisions, and waits for its turn.
 */
public abstract class Cycle extends Decisions implements CycleWorkflow {
  private final AgendaActivities agenda =
      Workflow.newActivityStub(AgendaActivities.class, Patience.UNTIL_IT_WORKS);
  private @Nullable StepName due;

  @Override
  public void due(StepName step) {
    if (due == null || step.compareTo(due) > 0) {
      due = step;
    }
  }

  /**
   * Waits until a step is due, and takes it. A workflow that replaces a lost one passes over the
   * steps that are done.
   *
   * @param activity answers false if the step must wait after all, or has moved since it was called
   */
  protected final void take(CycleRef cycle, StepName step, Predicate<CycleRef> activity) {
    boolean done = false;
    while (!done) {
      Workflow.await(() -> due != null && due.compareTo(step) >= 0);
      if (due != step) {
        return;
      }
      due = null;
      done = attempt(cycle, activity);
      wakeAgenda(cycle);
    }
    Workflow.await(Workflow::isEveryHandlerFinished);
  }

  /**
   * Takes steps as they fall due, in any order and any number of times, until one of the last is
   * done.
   */
  protected final void takeUntil(CycleRef cycle, Set<StepName> last, Predicate<StepName> activity) {
    boolean over = false;
    while (!over) {
      Workflow.await(() -> due != null);
      StepName step = requireNonNull(due);
      due = null;
      over = attempt(cycle, same -> activity.test(step)) && last.contains(step);
      wakeAgenda(cycle);
    }
    Workflow.await(Workflow::isEveryHandlerFinished);
  }

  /** After a failure the workflow stays, for a person to mend the cause and retry. */
  private boolean attempt(CycleRef cycle, Predicate<CycleRef> activity) {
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
      return false;
    }
  }

  private static void wakeAgenda(CycleRef cycle) {
    try {
      Workflow.newExternalWorkflowStub(AgendaWorkflow.class, cycle.family().agendaId()).wake();
    } catch (SignalExternalWorkflowException e) {
      Workflow.getLogger(Cycle.class)
          .info("The agenda is not running; it reads the store when it starts.");
    }
  }
}

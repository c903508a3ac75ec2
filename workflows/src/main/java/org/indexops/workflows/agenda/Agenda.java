package org.indexops.workflows.agenda;

import io.temporal.workflow.Workflow;
import java.time.Duration;

/** Order comes from asking the store what is next, never from timers happening to fire in order. */
public final class Agenda implements AgendaWorkflow {
  /** Keeps each history short, also on a server that never suggests continuing as new. */
  private static final int ROUNDS_PER_RUN = 100;

  private final AgendaActivities agenda =
      Workflow.newActivityStub(AgendaActivities.class, Patience.UNTIL_IT_WORKS);
  private boolean woken;

  @Override
  public void run(FamilyRef family) {
    for (int round = 0;
        round < ROUNDS_PER_RUN && !Workflow.getInfo().isContinueAsNewSuggested();
        round++) {
      woken = false;
      Duration nap = agenda.dispatch(family);
      Workflow.await(nap, () -> woken);
    }
    Workflow.continueAsNew(family);
  }

  @Override
  public void wake() {
    woken = true;
  }
}

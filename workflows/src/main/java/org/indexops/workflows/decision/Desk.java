package org.indexops.workflows.decision;

import io.temporal.workflow.Workflow;

/** Does nothing but take decisions, and start afresh before its history grows long. */
public final class Desk extends Decisions implements DeskWorkflow {
  private static final int DECISIONS_PER_RUN = 200;

  private int taken;

  @Override
  public void run() {
    Workflow.await(() -> taken >= DECISIONS_PER_RUN && Workflow.isEveryHandlerFinished());
    Workflow.continueAsNew();
  }

  @Override
  public Outcome decide(Instruction instruction) {
    taken++;
    return super.decide(instruction);
  }
}

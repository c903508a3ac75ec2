package org.indexops.workflows.decision;

import io.temporal.workflow.Workflow;
import org.indexops.workflows.activity.ActivityTimeouts;

/** The handling of decisions that every workflow shares. */
public abstract class Decisions implements TakesDecisions {
  private final DecisionActivities store =
      Workflow.newActivityStub(DecisionActivities.class, ActivityTimeouts.DECISION);

  @Override
  public Outcome decide(Instruction instruction) {
    return store.apply(instruction);
  }

  @Override
  public void validate(Instruction instruction) {
    instruction.validate();
  }
}

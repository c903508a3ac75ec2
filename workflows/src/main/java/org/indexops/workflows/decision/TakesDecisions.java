package org.indexops.workflows.decision;

import io.temporal.workflow.UpdateMethod;
import io.temporal.workflow.UpdateValidatorMethod;

/** A workflow that people can instruct. */
public interface TakesDecisions {
  String DECIDE = "decide";

  @UpdateMethod(name = DECIDE)
  Outcome decide(Instruction instruction);

  @UpdateValidatorMethod(updateName = DECIDE)
  void validate(Instruction instruction);
}

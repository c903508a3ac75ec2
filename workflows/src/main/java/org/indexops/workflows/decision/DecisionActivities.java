package org.indexops.workflows.decision;

import io.temporal.activity.ActivityInterface;

/** Checks a decision against the store, in the transaction that stores it. */
@ActivityInterface(namePrefix = "Decision")
public interface DecisionActivities {
  Outcome apply(Instruction instruction);
}

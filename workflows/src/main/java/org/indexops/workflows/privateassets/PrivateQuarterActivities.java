package org.indexops.workflows.privateassets;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. No figure passes through a workflow's history. */
@ActivityInterface(namePrefix = "PrivateQuarter")
public interface PrivateQuarterActivities {
  StepOutcome openCollection(CycleRef quarter);

  StepOutcome remindLateProviders(CycleRef quarter);

  StepOutcome validateAndCalculate(CycleRef quarter);

  StepOutcome approveAutomatically(CycleRef quarter);

  StepOutcome publish(CycleRef quarter);
}

package org.indexops.workflows.privateassets;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Each answers whether its step is done. No figure passes through a workflow's history. */
@ActivityInterface(namePrefix = "PrivateQuarter")
public interface PrivateQuarterActivities {
  boolean openCollection(CycleRef quarter);

  boolean remindLateProviders(CycleRef quarter);

  boolean validateAndCalculate(CycleRef quarter);

  boolean approveAutomatically(CycleRef quarter);

  boolean publish(CycleRef quarter);
}

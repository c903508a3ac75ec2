package org.indexops.workflows.definition;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Answers whether the step is done. */
@ActivityInterface(namePrefix = "Definition")
public interface DefinitionActivities {
  boolean announce(CycleRef version);
}

package org.indexops.workflows.definition;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Answers whether the step is done. */
@ActivityInterface(namePrefix = "Definition")
public interface DefinitionActivities {
  StepOutcome announce(CycleRef version);
}

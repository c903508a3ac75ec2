package org.indexops.workflows.correction;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. */
@ActivityInterface(namePrefix = "Correction")
public interface CorrectionActivities {
  StepOutcome measure(CycleRef correction);

  StepOutcome followProposal(CycleRef correction);

  /** Restates the levels, or else puts the holdings right; and tells clients. */
  StepOutcome settle(CycleRef correction);
}

package org.indexops.workflows.correction;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Each answers whether its step is done. */
@ActivityInterface(namePrefix = "Correction")
public interface CorrectionActivities {
  boolean measure(CycleRef correction);

  boolean followProposal(CycleRef correction);

  /** Restates the levels, or else puts the holdings right; and tells clients. */
  boolean settle(CycleRef correction);
}

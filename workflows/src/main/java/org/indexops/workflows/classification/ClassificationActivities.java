package org.indexops.workflows.classification;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** The steps of one cycle. */
@ActivityInterface(namePrefix = "Classification")
public interface ClassificationActivities {
  StepOutcome announceConsultation(CycleRef market);

  StepOutcome announceConclusion(CycleRef market);
}

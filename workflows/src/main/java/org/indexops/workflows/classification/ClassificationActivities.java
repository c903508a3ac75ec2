package org.indexops.workflows.classification;

import io.temporal.activity.ActivityInterface;
import org.indexops.workflows.agenda.CycleRef;

/** Each answers whether its step is done. */
@ActivityInterface(namePrefix = "Classification")
public interface ClassificationActivities {
  boolean announceConsultation(CycleRef market);

  boolean announceConclusion(CycleRef market);
}

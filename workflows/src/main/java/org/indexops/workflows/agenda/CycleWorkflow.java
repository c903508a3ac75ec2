package org.indexops.workflows.agenda;

import io.temporal.workflow.SignalMethod;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.decision.TakesDecisions;

/** A workflow that takes its steps when the agenda says so. */
public interface CycleWorkflow extends TakesDecisions {
  String DUE = "due";

  /** This step is due, and those before it are done. It may be said more than once. */
  @SignalMethod(name = DUE)
  void due(StepName step);
}

package org.indexops.workflows.agenda;

import io.temporal.workflow.SignalMethod;
import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;

/** A family's order of business. It never ends. */
@WorkflowInterface
public interface AgendaWorkflow {
  @WorkflowMethod
  void run(FamilyRef family);

  /** Something has changed: a step is done, a date has moved, or data has come. */
  @SignalMethod
  void wake();
}

package org.indexops.workflows.gics;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One month's GICS changes for one family. */
@WorkflowInterface
public interface GicsWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef month);
}

package org.indexops.workflows.gics;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One month's GICS changes for one family. */
@WorkflowInterface
public interface GicsWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "gics")
  void run(CycleRef month);
}

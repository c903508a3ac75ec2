package org.indexops.workflows.suspension;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One suspended security's part of one review. */
@WorkflowInterface
public interface SuspensionWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "suspension")
  void run(CycleRef suspension);
}

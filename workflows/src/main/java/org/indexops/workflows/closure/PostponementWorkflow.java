package org.indexops.workflows.closure;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One country's part of one review. */
@WorkflowInterface
public interface PostponementWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "postponement")
  void run(CycleRef postponement);
}

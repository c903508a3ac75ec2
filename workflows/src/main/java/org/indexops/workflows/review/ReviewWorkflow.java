package org.indexops.workflows.review;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One review of one family, from cut-off to implementation. */
@WorkflowInterface
public interface ReviewWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "review")
  void run(CycleRef review);
}

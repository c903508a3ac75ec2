package org.indexops.workflows.freeze;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One year's review of one private index. */
@WorkflowInterface
public interface FreezeReviewWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "freeze_review")
  void run(CycleRef review);
}

package org.indexops.workflows.freeze;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One year's review of one private index. */
@WorkflowInterface
public interface FreezeReviewWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef review);
}

package org.indexops.workflows.review;

import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;
import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;

/** One review of one family, from cut-off to implementation. */
@WorkflowInterface
public interface ReviewWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef review);
}

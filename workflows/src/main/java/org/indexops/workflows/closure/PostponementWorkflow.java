package org.indexops.workflows.closure;

import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;
import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;

/** One country's part of one review. */
@WorkflowInterface
public interface PostponementWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef postponement);
}

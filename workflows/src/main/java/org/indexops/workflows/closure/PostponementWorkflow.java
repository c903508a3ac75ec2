package org.indexops.workflows.closure;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One country's part of one review. */
@WorkflowInterface
public interface PostponementWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef postponement);
}

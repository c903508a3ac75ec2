package org.indexops.workflows.event;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One significant event in one family. */
@WorkflowInterface
public interface EventWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef event);
}

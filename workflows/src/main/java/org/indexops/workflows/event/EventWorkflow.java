package org.indexops.workflows.event;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One significant event in one family. */
@WorkflowInterface
public interface EventWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "event")
  void run(CycleRef event);
}

package org.indexops.workflows.close;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/**
 * Closes a family's days from the one that is the cycle's period: one day live, a stretch in
 * catching up.
 */
@WorkflowInterface
public interface CloseWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "close")
  void run(CycleRef close);
}

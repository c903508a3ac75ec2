package org.indexops.workflows.correction;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One correction of one family, from its measurement to its outcome. */
@WorkflowInterface
public interface CorrectionWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "correction")
  void run(CycleRef correction);
}

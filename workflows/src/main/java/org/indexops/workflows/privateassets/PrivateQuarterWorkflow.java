package org.indexops.workflows.privateassets;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One quarter of one private index. */
@WorkflowInterface
public interface PrivateQuarterWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "private_quarter")
  void run(CycleRef quarter);
}

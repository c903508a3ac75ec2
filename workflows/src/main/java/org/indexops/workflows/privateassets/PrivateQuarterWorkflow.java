package org.indexops.workflows.privateassets;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One quarter of one private index. */
@WorkflowInterface
public interface PrivateQuarterWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef quarter);
}

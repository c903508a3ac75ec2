package org.indexops.workflows.definition;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One version of one family's definition. */
@WorkflowInterface
public interface DefinitionWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "definition")
  void run(CycleRef version);
}

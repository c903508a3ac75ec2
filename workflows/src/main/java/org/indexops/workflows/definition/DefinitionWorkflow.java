package org.indexops.workflows.definition;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One version of one family's definition. */
@WorkflowInterface
public interface DefinitionWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef version);
}

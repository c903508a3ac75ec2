package org.indexops.workflows.daily;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.CycleWorkflow;

/** One day's levels and constituents. */
@WorkflowInterface
public interface ClientFilesWorkflow extends CycleWorkflow {
  @WorkflowMethod
  void run(CycleRef day);
}

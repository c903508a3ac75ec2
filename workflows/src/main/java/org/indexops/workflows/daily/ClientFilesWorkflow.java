package org.indexops.workflows.daily;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One day's levels and constituents. */
@WorkflowInterface
public interface ClientFilesWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "client_files")
  void run(CycleRef day);
}

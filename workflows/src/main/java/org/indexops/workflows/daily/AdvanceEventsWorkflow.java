package org.indexops.workflows.daily;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One day's list of pending corporate events. */
@WorkflowInterface
public interface AdvanceEventsWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "advance_events")
  void run(CycleRef day);
}

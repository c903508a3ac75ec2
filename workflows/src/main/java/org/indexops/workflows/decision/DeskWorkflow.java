package org.indexops.workflows.decision;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;

/**
 * Takes the decisions for which no cycle is running, such as declaring a market closed. It never
 * ends.
 */
@WorkflowInterface
public interface DeskWorkflow extends TakesDecisions {
  @WorkflowMethod
  void run();
}

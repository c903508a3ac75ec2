package org.indexops.workflows.classification;

import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.CycleWorkflow;

/** One country's time under review, as one family announces it. */
@WorkflowInterface
public interface ClassificationWorkflow extends CycleWorkflow {
  @WorkflowMethod(name = "market_classification")
  void run(CycleRef market);
}

package org.indexops.workflows.cycle;

import io.temporal.workflow.QueryMethod;
import io.temporal.workflow.SignalMethod;
import org.indexops.workflows.decision.TakesDecisions;

/** What every cycle's workflow answers to. */
public interface CycleWorkflow extends TakesDecisions {
  String REFRESH = "refresh";
  String PROGRESS = "progress";

  /** A date may have moved, a wait may be over, or it may be this cycle's turn. */
  @SignalMethod(name = REFRESH)
  void refresh();

  @QueryMethod(name = PROGRESS)
  Progress progress();
}

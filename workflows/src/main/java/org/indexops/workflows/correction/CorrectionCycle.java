package org.indexops.workflows.correction;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Measure, decide, settle. The daily closes go on meanwhile. */
public final class CorrectionCycle extends Cycle<CorrectionActivities>
    implements CorrectionWorkflow {
  @WorkflowInit
  public CorrectionCycle(CycleRef correction) {
    super(correction, CorrectionActivities.class);
  }

  @Override
  public void run(CycleRef correction) {

    timetable.at(StepName.MEASURE, CorrectionActivities::measure);
    // Only in history. Live, an approver decides by an Update, and settling waits for that.
    timetable.at(StepName.APPROVE, CorrectionActivities::followProposal);
    timetable.at(StepName.SETTLE, CorrectionActivities::settle);
    timetable.end();
  }
}

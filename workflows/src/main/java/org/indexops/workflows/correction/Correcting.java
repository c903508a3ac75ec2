package org.indexops.workflows.correction;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Measure, decide, settle. The daily closes go on meanwhile. */
public final class Correcting extends Cycle implements CorrectionWorkflow {
  private final CorrectionActivities corrections =
      Workflow.newActivityStub(CorrectionActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef correction) {
    take(correction, StepName.MEASURE, corrections::measure);
    // Only in a backfill. Live, an approver decides by an Update, and settling waits for that.
    take(correction, StepName.APPROVE, corrections::followProposal);
    take(correction, StepName.SETTLE, corrections::settle);
  }
}

package org.indexops.workflows.privateassets;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/** Private infrastructure methodology, section 1.3. */
public final class PrivateQuarter extends Cycle implements PrivateQuarterWorkflow {
  private final PrivateQuarterActivities index =
      Workflow.newActivityStub(PrivateQuarterActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef quarter) {
    take(quarter, StepName.OPEN, index::openCollection);
    take(quarter, StepName.DATA_DUE, index::remindLateProviders);
    take(quarter, StepName.CALCULATE, index::validateAndCalculate);
    // Only in a backfill. Live, people approve by Updates, and the publication waits for them.
    take(quarter, StepName.APPROVE, index::approveAutomatically);
    take(quarter, StepName.PUBLISH, index::publish);
  }
}

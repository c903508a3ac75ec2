package org.indexops.workflows.privateassets;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/** Private infrastructure methodology, section 1.3. */
public final class PrivateQuarter extends Cycle<PrivateQuarterActivities>
    implements PrivateQuarterWorkflow {
  @WorkflowInit
  public PrivateQuarter(CycleRef quarter) {
    super(quarter, PrivateQuarterActivities.class);
  }

  @Override
  public void run(CycleRef quarter) {

    timetable.at(StepName.OPEN, PrivateQuarterActivities::openCollection);
    timetable.at(StepName.DATA_DUE, PrivateQuarterActivities::remindLateProviders);
    timetable.at(StepName.CALCULATE, PrivateQuarterActivities::validateAndCalculate);
    // Only in history. Live, people approve by Updates.
    timetable.at(StepName.APPROVE, PrivateQuarterActivities::approveAutomatically);
    // It waits for that approval, past its deadline if need be. Late data voids an approval.
    timetable.at(StepName.PUBLISH, PrivateQuarterActivities::publish);
    timetable.end();
  }
}

package org.indexops.workflows.definition;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/**
 * Waits for a version to be approved, and tells clients. It takes effect with no step, since each
 * close looks up its own.
 */
public final class Redefinition extends Cycle<DefinitionActivities> implements DefinitionWorkflow {
  @WorkflowInit
  public Redefinition(CycleRef version) {
    super(version, DefinitionActivities.class);
  }

  @Override
  public void run(CycleRef version) {

    timetable.at(StepName.ANNOUNCE, DefinitionActivities::announce);
    timetable.end();
  }
}

package org.indexops.workflows.definition;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/**
 * Tells clients of an approved version. It takes effect with no step, since each close looks up its
 * own.
 */
public final class Redefinition extends Cycle implements DefinitionWorkflow {
  private final DefinitionActivities definitions =
      Workflow.newActivityStub(DefinitionActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef version) {
    take(version, StepName.ANNOUNCE, definitions::announce);
  }
}

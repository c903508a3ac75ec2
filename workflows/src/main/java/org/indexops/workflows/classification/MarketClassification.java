package org.indexops.workflows.classification;

import io.temporal.workflow.Workflow;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.agenda.Cycle;
import org.indexops.workflows.agenda.CycleRef;
import org.indexops.workflows.agenda.Patience;

/**
 * GIMI methodology, Market Reclassifications. The conclusion waits for an approver, and later index
 * reviews carry out its phases.
 */
public final class MarketClassification extends Cycle implements ClassificationWorkflow {
  private final ClassificationActivities notices =
      Workflow.newActivityStub(ClassificationActivities.class, Patience.STEP);

  @Override
  public void run(CycleRef market) {
    take(market, StepName.ANNOUNCE_FIRST, notices::announceConsultation);
    take(market, StepName.ANNOUNCE_SECOND, notices::announceConclusion);
  }
}

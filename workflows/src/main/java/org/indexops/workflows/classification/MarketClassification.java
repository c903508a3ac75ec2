package org.indexops.workflows.classification;

import io.temporal.workflow.WorkflowInit;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.Cycle;
import org.indexops.workflows.cycle.CycleRef;

/**
 * GIMI methodology, Market Reclassifications. The conclusion waits for an approver, and later index
 * reviews carry out its phases.
 */
public final class MarketClassification extends Cycle<ClassificationActivities>
    implements ClassificationWorkflow {
  @WorkflowInit
  public MarketClassification(CycleRef market) {
    super(market, ClassificationActivities.class);
  }

  @Override
  public void run(CycleRef market) {

    timetable.at(StepName.ANNOUNCE_FIRST, ClassificationActivities::announceConsultation);
    timetable.at(StepName.ANNOUNCE_SECOND, ClassificationActivities::announceConclusion);
    timetable.end();
  }
}

package org.indexops.activities.gics;

import java.util.List;
import java.util.Map;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Phase;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.agenda.Task;
import org.indexops.activities.notice.Announcer;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Step;
import org.indexops.workflows.gics.GicsWorkflow;
import org.indexops.workflows.gics.MonthlyGics;

/** The monthly GICS changes. They follow from the data, and need no approval. */
public final class GicsProcedure implements Procedure {
  @Override
  public CycleKind kind() {
    return CycleKind.GICS;
  }

  @Override
  public Class<GicsWorkflow> workflow() {
    return GicsWorkflow.class;
  }

  @Override
  public Class<MonthlyGics> implementation() {
    return MonthlyGics.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new GicsSteps(runner, announcer);
  }

  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    return books.scheduled(kind()).stream()
        .map(
            step ->
                step.name() == StepName.IMPLEMENT
                    ? Task.byEndOfDay(books.times().close(), step, Phase.GICS_CHANGES)
                    : Task.byEndOfDay(books.announcementTime(), step, Phase.ANNOUNCEMENT))
        .toList();
  }
}

package org.indexops.activities.gics;

import java.util.List;
import java.util.Map;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.workflows.gics.MonthlyGics;

/** The monthly GICS changes. They follow from the data, and need no approval. */
public final class GicsProcedure implements Procedure {
  @Override
  public CycleKind kind() {
    return CycleKind.GICS;
  }

  @Override
  public Class<MonthlyGics> workflow() {
    return MonthlyGics.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new GicsSteps(runner, announcer);
  }

  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    return books.scheduled(kind()).stream()
        .filter(step -> !done.containsKey(step.key()))
        .map(step -> task(books, step))
        .toList();
  }

  private static Task task(FamilyBooks books, Step step) {
    boolean implement = step.name() == StepName.IMPLEMENT;
    ZonedTime time = implement ? books.times().close() : books.announcementTime();
    if (!books.horizon().isLive(time.on(step.date()))
        && books.facts().classification().isQuiet(step.month())) {
      return Task.at(time, step, Phase.IN_PASSING);
    }
    return Task.byEndOfDay(time, step, implement ? Phase.GICS_CHANGES : Phase.ANNOUNCEMENT);
  }
}

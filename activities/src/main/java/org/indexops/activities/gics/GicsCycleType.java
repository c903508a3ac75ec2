package org.indexops.activities.gics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.workflows.gics.MonthlyGics;

/** The monthly GICS changes. They follow from the data, and need no approval. */
public final class GicsCycleType implements CycleType {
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
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    Map<String, Boolean> quiet = new HashMap<>();
    return context.scheduled(kind()).stream()
        .filter(step -> !done.containsKey(step.key()))
        .map(
            step ->
                task(
                    context,
                    step,
                    quiet.computeIfAbsent(
                        step.period(),
                        month -> context.facts().classification().isQuiet(step.month()))))
        .toList();
  }

  private static Task task(FamilyTimeline context, Step step, boolean quiet) {
    boolean implement = step.name() == StepName.IMPLEMENT;
    ZonedTime time = implement ? context.times().close() : context.announcementTime();
    if (quiet) {
      Task passing = Task.at(time, step, Phase.IN_PASSING);
      if (!context.horizon().isLive(passing.due())) {
        return passing;
      }
    }
    return Task.byEndOfDay(time, step, implement ? Phase.GICS_CHANGES : Phase.ANNOUNCEMENT);
  }
}

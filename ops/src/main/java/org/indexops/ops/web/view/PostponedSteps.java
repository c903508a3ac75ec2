package org.indexops.ops.web.view;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.postponement.PostponementCycleType;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;

/**
 * What the timetable gains when a closed market or a suspension puts off its part of a review.
 *
 * @param dated each postponement's announcement, and its implementation once that has a day
 * @param undated the implementations that have none yet, on today
 */
record PostponedSteps(List<Step> dated, List<Step> undated) {
  static PostponedSteps of(FamilyView context, Map<Step.Key, Step> done) {
    List<Step> steps =
        Stream.concat(
                done.values().stream().filter(step -> step.kind() == CycleKind.POSTPONEMENT),
                new PostponementCycleType()
                    .tasks(context, done).stream()
                        .map(Task::step)
                        .filter(step -> !done.containsKey(step.key())))
            .filter(step -> step.name() != StepName.CONFIRM)
            .toList();
    Set<Step.Key> known = steps.stream().map(Step::key).collect(Collectors.toSet());
    Stream<Step> suspended =
        SuspendedPart.all(context)
            .flatMap(part -> part.steps(done).stream())
            .filter(step -> step.name() != StepName.CONFIRM);
    return new PostponedSteps(
        Stream.concat(steps.stream(), suspended).toList(),
        steps.stream()
            .map(step -> step.cycle().step(StepName.IMPLEMENT, context.today()))
            .filter(step -> !known.contains(step.key()))
            .toList());
  }
}

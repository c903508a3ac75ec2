package org.indexops.activities.freeze;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.workflows.freeze.FreezeReview;

/**
 * The yearly freeze review. After the evidence, each step follows from a decision of the committee.
 */
public final class FreezeReviewCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.FREEZE_REVIEW;
  }

  @Override
  public Class<FreezeReview> workflow() {
    return FreezeReview.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new FreezeReviewSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return DecideFreeze.VERBS;
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    if (context.hasCloses()) {
      return List.of();
    }
    FreezeHistory file = new FreezeHistory(context);
    List<Task> tasks = new ArrayList<>();
    context
        .scheduled(kind())
        .forEach(step -> tasks.add(Task.at(file.time(), step, Phase.ANY_TIME)));
    file.latest()
        .filter(file::isBeforeCommittee)
        .ifPresent(
            review -> tasks.addAll(afterAssessment(file.time(), review, context.horizon().now())));
    return tasks;
  }

  private List<Task> afterAssessment(ZonedTime time, FreezeCase review, Instant now) {
    BiFunction<StepName, LocalDate, Task> task =
        (name, day) ->
            Task.at(
                time,
                new Step(kind(), String.valueOf(review.year()), null, name, day),
                Phase.ANNOUNCEMENT);
    if (review.acts().isEmpty()) {
      return List.of(
          task.apply(StepName.CONSULT, review.evidence().date())
              .waitingFor(
                  "the committee to open a consultation, or to stay unfrozen", Awaited.APPROVER));
    }
    List<Task> tasks = new ArrayList<>();
    review
        .act(FreezeAct.Kind.CONSULT)
        .filter(act -> !review.isWithdrawn())
        .ifPresent(act -> tasks.add(task.apply(StepName.CONSULT, act.date())));
    tasks.add(
        review
            .outcome()
            .map(act -> task.apply(StepName.CONCLUDE, act.date()))
            .orElseGet(
                () ->
                    undecided(
                        task.apply(StepName.CONCLUDE, review.closes().orElseThrow().plusDays(1)),
                        now)));
    review
        .effective()
        .ifPresent(day -> tasks.add(task.apply(StepName.FREEZE, day).by(time.endOf(day))));
    return tasks;
  }

  /** While the consultation runs, nobody is holding it up. */
  private static Task undecided(Task conclusion, Instant now) {
    return conclusion.due().isAfter(now)
        ? conclusion
        : conclusion.waitingFor("the committee to freeze or to stay unfrozen", Awaited.APPROVER);
  }
}

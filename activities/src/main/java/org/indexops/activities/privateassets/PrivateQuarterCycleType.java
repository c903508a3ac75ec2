package org.indexops.activities.privateassets;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.workflows.privateassets.PrivateQuarter;
import org.jspecify.annotations.Nullable;

/**
 * The private index's quarter. Live, it is drafted when the data is due, so that it can be approved
 * before the day of publication.
 */
public final class PrivateQuarterCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.PRIVATE_QUARTER;
  }

  @Override
  public Class<PrivateQuarter> workflow() {
    return PrivateQuarter.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new PrivateQuarterSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return ApproveQuarter.VERBS;
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    if (context.hasCloses()) {
      return List.of();
    }
    List<Task> tasks = new ArrayList<>();
    Quarter unpublished = null;
    for (Quarter quarter = Quarter.of(YearMonth.from(context.facts().family().root().baseDate()));
        !quarter.lastDay().isAfter(context.horizon().until());
        quarter = quarter.next()) {
      QuarterRecord file = new QuarterRecord(context, quarter, new Submissions());
      if (!done.containsKey(file.step(StepName.PUBLISH, quarter.lastDay()).key())) {
        tasks.addAll(tasks(file, done, unpublished));
        unpublished = quarter;
      }
    }
    return tasks.stream()
        .filter(task -> !task.step().date().isAfter(context.horizon().until()))
        .toList();
  }

  /** Data that arrives before the publication goes into it. */
  @Override
  public List<String> afterLoad(FamilyContext context) {
    return new OpenDrafts(context).recalculate("Batch " + context.batch());
  }

  private static List<Task> tasks(
      QuarterRecord file, Map<Step.Key, Step> done, @Nullable Quarter unpublished) {
    Horizon horizon = file.context().horizon();
    ZonedTime time = file.context().times().privateSteps();
    BiFunction<StepName, LocalDate, Task> task =
        (name, day) -> Task.at(time, file.step(name, day), Phase.ANY_TIME);
    boolean live = horizon.isLive(time.on(file.publishOn()));
    Task open =
        task.apply(
            StepName.OPEN,
            Collections.min(List.of(file.quarter().lastDay().plusDays(1), file.dataDue())));
    Task remind = task.apply(StepName.DATA_DUE, file.dataDue());
    Task calculate = task.apply(StepName.CALCULATE, live ? file.dataDue() : file.publishOn());
    // Its restatements are measured against the quarter before.
    if (unpublished != null && horizon.hasCome(calculate.step().date(), calculate.due())) {
      calculate = calculate.waitingFor("the publication of " + unpublished, Awaited.ANOTHER_STEP);
    }
    if (!live) {
      return List.of(
          open,
          remind,
          calculate,
          task.apply(StepName.APPROVE, file.publishOn()),
          task.apply(StepName.PUBLISH, file.publishOn()));
    }
    Task publish =
        Task.byEndOfDay(time, file.step(StepName.PUBLISH, file.publishOn()), Phase.ANNOUNCEMENT);
    return List.of(
        open,
        remind,
        calculate,
        done.containsKey(calculate.step().key())
            ? publish.waitingFor(
                file.approval().waitingFor().orElse(null), file.approval().awaited())
            : publish);
  }
}

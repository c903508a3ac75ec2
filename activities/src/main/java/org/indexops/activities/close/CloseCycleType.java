package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.parallel.ParallelRun;
import org.indexops.activities.parallel.SetParallelRun;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.workflows.close.Close;

/** The daily close. Live, it waits for each open market's prices. */
public final class CloseCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.CLOSE;
  }

  @Override
  public Class<Close> workflow() {
    return Close.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new CloseSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return List.of(ReleaseClose.RELEASE, ReleaseClose.WITHHOLD, SetParallelRun.VERB);
  }

  @Override
  public List<String> afterLoad(FamilyContext context) {
    return new ParallelRun(context).afterLoad();
  }

  /**
   * The next close, and any later live one whose time has come, since each has its own deadline.
   */
  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    if (!context.hasCloses()) {
      return List.of();
    }
    Horizon horizon = context.horizon();
    List<Task> tasks = new ArrayList<>();
    LocalDate day = context.lastClosed();
    Task task;
    do {
      day = DayCalendar.BUSINESS_DAYS.next(day);
      task =
          Task.byEndOfDay(
              context.times().close(),
              new Step(kind(), day.toString(), null, StepName.CLOSE, day),
              Phase.CLOSE);
      if (tasks.isEmpty() || horizon.isLive(task.due())) {
        tasks.add(task);
      }
    } while (horizon.liveFrom().isPresent() && horizon.hasCome(day, task.due()));
    return tasks;
  }
}

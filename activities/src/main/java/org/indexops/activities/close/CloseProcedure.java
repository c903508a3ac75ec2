package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.schedule.Horizon;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.workflows.close.Close;

/** The daily close. Live, it waits for each open market's prices. */
public final class CloseProcedure implements Procedure {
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
  public List<Verb<?>> verbs() {
    return List.of(ReleaseClose.RELEASE, ReleaseClose.WITHHOLD);
  }

  /**
   * The next close, and any later live one whose time has come, since each has its own deadline.
   */
  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    if (!books.hasCloses()) {
      return List.of();
    }
    Horizon horizon = books.horizon();
    List<Task> tasks = new ArrayList<>();
    LocalDate day = books.lastClosed();
    Task task;
    do {
      day = DayCalendar.BUSINESS_DAYS.next(day);
      task =
          Task.byEndOfDay(
              books.times().close(),
              new Step(kind(), day.toString(), null, StepName.CLOSE, day),
              Phase.CLOSE);
      if (tasks.isEmpty() || horizon.isLive(task.due())) {
        tasks.add(task);
      }
    } while (horizon.liveFrom().isPresent() && horizon.hasCome(day, task.due()));
    return tasks;
  }
}

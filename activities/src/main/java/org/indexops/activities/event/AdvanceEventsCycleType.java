package org.indexops.activities.event;

import java.util.List;
import java.util.Map;
import org.indexops.activities.daily.LiveDays;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.daily.AdvanceEvents;

/** The daily list of new and pending events, for a live family. */
public final class AdvanceEventsCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.ADVANCE_EVENTS;
  }

  @Override
  public Class<AdvanceEvents> workflow() {
    return AdvanceEvents.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new AdvanceEventsSteps(runner, announcer);
  }

  /** It goes out even while a close is stuck, so it may run ahead of the closes. */
  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return LiveDays.next(context, kind(), context.eventTime(), done)
        .map(step -> Task.at(context.eventTime(), step, Phase.ANNOUNCEMENT))
        .stream()
        .toList();
  }
}

package org.indexops.activities.event;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.event.CorporateEventCycle;

/** The announcements of a live family's significant corporate events. History has none. */
public final class EventCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.EVENT;
  }

  @Override
  public Class<CorporateEventCycle> workflow() {
    return CorporateEventCycle.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new EventSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return List.of(DeclareEvent.DECLARE, DeclareEvent.CONFIRM, DeclareEvent.CANCEL);
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return new EventCases(context)
        .open().stream()
            .flatMap(event -> event.task().stream())
            .filter(task -> !task.step().date().isAfter(context.horizon().until()))
            .toList();
  }

  @Override
  public Optional<String> undated(FamilyView context, String id) {
    return new EventCases(context)
        .open().stream()
            .filter(event -> event.id().equals(id))
            .findFirst()
            .map(event -> "It waits for a date, or for its date to draw near.");
  }
}

package org.indexops.activities.event;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.workflows.event.CorporateEventCycle;

/** The announcements of a live family's significant corporate events. History has none. */
public final class EventProcedure implements Procedure {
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
  public List<Verb<?>> verbs() {
    return List.of(DeclareEvent.DECLARE, DeclareEvent.CONFIRM, DeclareEvent.CANCEL);
  }

  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    return new EventCases(books)
        .open().stream()
            .flatMap(event -> event.task().stream())
            .filter(task -> !task.step().date().isAfter(books.horizon().until()))
            .toList();
  }

  @Override
  public Optional<String> undated(FamilyBooks books, String id) {
    return new EventCases(books)
        .open().stream()
            .filter(event -> event.id().equals(id))
            .findFirst()
            .map(event -> "It waits for a date, or for its date to draw near.");
  }
}

package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.indexops.activities.daily.LiveDays;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.EventStore;

/** Finds the significant events that a live family has still to announce or implement. */
record EventCases(FamilyView context) {
  /** None in a backfill, nor while a live family is still closing its history. */
  List<EventCase> open() {
    if (!LiveDays.haveBegun(context)) {
      return List.of();
    }
    LocalDate closed = context.lastClosed();
    Map<String, EventAnnouncement> told = new HashMap<>();
    context
        .stores()
        .eventAnnouncements()
        .open(context.id())
        .forEach(last -> told.put(last.event().id(), last));

    EventStore events = context.events();
    Map<String, KnownEvent> known = new HashMap<>();
    // A membership change stays known until the step after its close has recorded it.
    LocalDate from =
        told.values().stream()
            .flatMap(last -> last.event().close().stream())
            .map(DayCalendar.BUSINESS_DAYS::previous)
            .reduce(closed, BinaryOperator.minBy(Comparator.naturalOrder()));
    new MembershipChanges(context)
        .after(from).stream()
            .filter(
                change ->
                    told.containsKey(change.outline().id())
                        || change.outline().close().orElseThrow().isAfter(closed))
            .forEach(change -> known.put(change.outline().id(), change));
    Stream.concat(
            ofConstituents(events.after(closed, KnownEvent.SIGNIFICANT)).stream(),
            events.named(told.keySet()).stream())
        .map(KnownEvent::of)
        .forEach(event -> known.put(event.outline().id(), event));
    known.values().removeIf(event -> event.status() == EventStatus.CANCELLED);

    EventTimetable timetable = new EventTimetable(context, closed);
    return Stream.concat(known.keySet().stream(), told.keySet().stream())
        .distinct()
        .sorted()
        .map(id -> new EventCase(id, known.get(id), told.get(id), timetable))
        .toList();
  }

  /** The dividends and splits of constituents, dated after a day. */
  List<KnownEvent> routine(LocalDate after) {
    return ofConstituents(context.events().after(after, KnownEvent.ROUTINE)).stream()
        .map(KnownEvent::of)
        .toList();
  }

  private List<EventRow> ofConstituents(List<EventRow> rows) {
    Set<SecurityId> held =
        rows.isEmpty() ? Set.of() : context.stores().snapshots().held(context.id());
    Set<SecurityId> joining =
        rows.stream().anyMatch(EventCases::endsListing) ? additions() : Set.of();
    return rows.stream()
        .filter(
            row ->
                held.contains(row.security())
                    || (endsListing(row) && joining.contains(row.security()))
                    || (row.type() == EventType.ACQUISITION
                        && row.other() != null
                        && held.contains(row.other())))
        .toList();
  }

  private static boolean endsListing(EventRow row) {
    return row.type() == EventType.DELETION
        || row.type() == EventType.BANKRUPTCY
        || row.type() == EventType.ACQUISITION;
  }

  /** Those that clients have been told a review will add. */
  private Set<SecurityId> additions() {
    Set<SecurityId> additions = new HashSet<>();
    LocalDate closed = context.lastClosed();
    for (Step step : context.done().values()) {
      if (step.kind() == CycleKind.REVIEW
          && step.name() == StepName.ANNOUNCE
          && context.reviewDates(step.review()).implement().isAfter(closed)) {
        additions.addAll(context.stores().announcements().additions(step.review()));
      }
    }
    return additions;
  }
}

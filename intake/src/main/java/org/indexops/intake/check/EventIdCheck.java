package org.indexops.intake.check;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Published.Progress;

/** An id names one event for good. A row with a known id may correct that event, not replace it. */
public record EventIdCheck(
    InputSnapshot before, Collection<Progress> progressByFamily, Findings findings) {
  /** Vendors reclassify events within these. */
  private static final List<Set<EventType>> ALIKE =
      List.of(
          Set.of(EventType.DIVIDEND, EventType.SPECIAL_DIVIDEND),
          Set.of(EventType.SPLIT, EventType.BONUS),
          Set.of(EventType.DELETION, EventType.BANKRUPTCY));

  /** Whether a row with an event's id, and this security and type, is about that event. */
  public static boolean corrects(EventRow known, SecurityId security, EventType type) {
    return known.security().equals(security)
        && (known.type() == type
            || ALIKE.stream()
                .anyMatch(types -> types.contains(known.type()) && types.contains(type)));
  }

  /** Takes the rows that are new or differ. */
  public void run(List<Sourced<EventRow>> changes) {
    Map<String, Sourced<EventRow>> known =
        before.rows().events().stream()
            .collect(Collectors.toMap(row -> row.row().id(), row -> row));
    for (Sourced<EventRow> row : changes) {
      Sourced<EventRow> earlier = known.get(row.row().id());
      if (earlier != null) {
        check(row, earlier.row());
      }
    }
  }

  private void check(Sourced<EventRow> row, EventRow was) {
    EventRow now = row.row();
    String event =
        "%s's %s%s"
            .formatted(
                was.security(), was.type().code(), was.date() == null ? "" : " of " + was.date());
    if (!corrects(was, now.security(), now.type())) {
      findings.fault(
          row,
          "event_id",
          now.id(),
          "is already the id of %s; expected a new id for %s's %s. If the first was a mistake, cancel it as well"
              .formatted(event, now.security(), now.type().code()));
    } else if (was.type() != now.type()) {
      findings.warn(
          row,
          "type",
          now.type().code(),
          "replaces %s, which has the same id, %s".formatted(event, now.id()));
    } else if (isImplemented(was) && !Objects.equals(was.date(), now.date())) {
      findings.warn(
          row,
          "date",
          now.date(),
          "moves %s, which is implemented; if this is another event, give it an id other than %s and restore the first"
              .formatted(event, now.id()));
    }
  }

  private boolean isImplemented(EventRow event) {
    return event.status() == EventStatus.CONFIRMED
        && progressByFamily.stream()
            .anyMatch(progress -> !requireNonNull(event.date()).isAfter(progress.lastClose()));
  }
}

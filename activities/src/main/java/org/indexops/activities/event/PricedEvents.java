package org.indexops.activities.event;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Quote;
import org.indexops.db.event.EventOutline;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.input.EventRow;

/** A rights issue or a spin-off takes effect only at a close that has the prices that it needs. */
record PricedEvents(FamilyView context) {

  /** Whether the last close, which must not be before the event's own, left it waiting. */
  boolean stillWaits(KnownEvent event) {
    return needsPrice(event) && waits(event, context.state().marks());
  }

  /** What the closes after its own did for an event that no longer waits. */
  List<Change> laterChanges(KnownEvent event) {
    if (!needsPrice(event)) {
      return List.of();
    }
    EventOutline outline = event.outline();
    SnapshotStore snapshots = context.stores().snapshots();
    List<IndexId> indexes =
        context.facts().family().indexes().stream().map(IndexDefinition::id).toList();
    List<Change> changes = new ArrayList<>();
    boolean waited = false;
    for (Map.Entry<LocalDate, Long> close :
        snapshots.closing(context.id()).tailMap(outline.close().orElseThrow(), true).entrySet()) {
      if (waited) {
        changes.addAll(context.stores().changes().at(close.getKey(), indexes, outline.parties()));
      }
      waited = waits(event, snapshots.marks(close.getValue()));
      if (!waited) {
        break;
      }
    }
    return changes;
  }

  private static boolean needsPrice(KnownEvent event) {
    EventRow row = event.row();
    return row != null && (row.type() == EventType.RIGHTS || row.type() == EventType.SPIN_OFF);
  }

  private static boolean waits(KnownEvent event, Marks marks) {
    EventRow row = requireNonNull(event.row());
    Quote quote = marks.quotes().get(row.security());
    return quote != null
        && quote.date().isBefore(requireNonNull(row.date()))
        && !quote.detached().contains(row.id());
  }
}

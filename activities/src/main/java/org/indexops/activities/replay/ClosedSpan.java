package org.indexops.activities.replay;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.levels.Level;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.correction.RestatementStore;
import org.indexops.db.evidence.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The closes from one snapshot to the next, as they were published or restated. They saw one batch,
 * and no other step came between them.
 *
 * @param start null at the base date
 * @param correction the one that restated them; null for a first publication
 */
public record ClosedSpan(
    Provenance.@Nullable Taken start,
    LocalDate eve,
    Provenance.Taken end,
    @Nullable Integer correction) {
  /** In the order in which they were written. */
  public static List<ClosedSpan> all(FamilyView context) {
    Deque<RestatementStore.Restatement> restatements =
        new ArrayDeque<>(context.stores().restatements().of(context.id()));
    LocalDate beforeLaunch = FamilyState.beforeLaunch(context.facts().family()).date();
    NavigableMap<LocalDate, Provenance.Taken> closing = new TreeMap<>();
    List<ClosedSpan> spans = new ArrayList<>();
    RestatementStore.Restatement latest = null;
    for (Provenance.Taken snapshot : new Provenance(context.sql(), context.id()).snapshots()) {
      if (!restatements.isEmpty() && restatements.getFirst().lastSnapshot() < snapshot.id()) {
        latest = restatements.removeFirst();
        closing.tailMap(latest.startDay(), false).clear();
      }
      // A day's later snapshots come of the steps after its close.
      if (!closing.containsKey(snapshot.date())) {
        Provenance.Taken start = closing.isEmpty() ? null : closing.lastEntry().getValue();
        spans.add(
            new ClosedSpan(
                start,
                start == null ? beforeLaunch : start.date(),
                snapshot,
                latest == null || snapshot.date().isAfter(latest.lastDay())
                    ? null
                    : latest.correction()));
      }
      closing.put(snapshot.date(), snapshot);
    }
    return spans;
  }

  /** The one that holds now for a day. Throws {@link Refusal} if the day is not published. */
  public static ClosedSpan current(FamilyView context, LocalDate day) {
    Refusal.unless(
        DayCalendar.BUSINESS_DAYS.isOpen(day),
        "Expected a day from Monday to Friday, not %s.",
        day);
    return all(context).stream()
        .filter(span -> span.touches(day, day))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new Refusal("%s has no close on %s.".formatted(context.id(), day)));
  }

  public boolean touches(LocalDate from, LocalDate to) {
    return eve.isBefore(to) && !end.date().isBefore(from);
  }

  /** What its first close started from. {@code then} has the inputs of its batch. */
  public Recalculation.Position opening(FamilyView then) {
    Family family = then.on(eve).facts().family();
    return new Recalculation.Position(
        start == null
            ? FamilyState.beforeLaunch(family)
            : then.stores().snapshots().read(family, start.id()),
        levels(then.stores(), eve));
  }

  /** A day's levels as this span left them. */
  public List<Level> levels(FamilyStores stores, LocalDate day) {
    return stores.levels().asOf(end.id(), stores.id(), day);
  }
}

package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.calculation.correction.MovedDividends;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.holding.SnapshotStore;

/** Reads from the store what {@link MovedDividends} needs: which events each close saw. */
record DividendArrears(FamilyView context) {
  /** For a correction that was measured from the end of {@code startDay}. */
  FamilyState settle(FamilyState next, Valuation market, LocalDate startDay) {
    SortedMap<LocalDate, ClosedSpan> current = new TreeMap<>();
    ClosedSpan.all(context).stream()
        .filter(span -> span.end().date().isAfter(startDay))
        .forEach(span -> current.put(span.end().date(), span));
    long firstBatch =
        current.values().stream()
            .mapToLong(span -> span.end().batch())
            .min()
            .orElse(context.batch());
    if (!context.events().movesADividendAfter(firstBatch)) {
      return next;
    }
    SnapshotStore snapshots = context.stores().snapshots();
    Map<Long, Events> known = new HashMap<>();
    List<MovedDividends.Span> spans =
        current.values().stream()
            .map(
                span ->
                    new MovedDividends.Span(
                        span.start() == null ? Marks.NONE : snapshots.marks(span.start().id()),
                        snapshots.marks(span.end().id()),
                        known.computeIfAbsent(
                            span.end().batch(), batch -> context.asOf(batch).facts().events())))
            .toList();
    return new MovedDividends(market, this::closeBefore).settle(next, spans);
  }

  private double closeBefore(SecurityId security, LocalDate exDate) {
    LocalDate eve = exDate.minusDays(1);
    return Valuation.of(eve, context.facts(), context.prices(eve, eve), Marks.NONE)
        .quote(security)
        .price();
  }
}

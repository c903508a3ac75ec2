package org.indexops.activities.parallel;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the holdings of published days. Asked in order of date, it calculates each close once.
 */
final class PublishedHoldings {
  private static final Recalculation.Listener SILENT = new Recalculation.Listener() {};

  /** How far a span has been calculated. */
  private record Reached(ClosedSpan span, FamilyView then, Recalculation.Position position) {}

  private final FamilyView context;
  private final List<ClosedSpan> spans;
  private @Nullable Reached reached;

  PublishedHoldings(FamilyView context) {
    this.context = context;
    spans = ClosedSpan.all(context);
  }

  CloseHoldings on(LocalDate day) {
    ClosedSpan span =
        spans.stream()
            .filter(one -> one.touches(day, day))
            .reduce((earlier, later) -> later)
            .orElseThrow();
    Reached last = reached;
    long batch = span.end().batch();
    FamilyView then =
        (last != null && last.then().batch() == batch ? last.then() : context.asOf(batch)).on(day);
    Recalculation closes = new Recalculation(then);
    Recalculation.Position eve =
        closes.close(
            last != null && last.span().equals(span) && last.position().state().date().isBefore(day)
                ? last.position()
                : span.opening(then),
            DayCalendar.BUSINESS_DAYS.previous(day),
            SILENT);
    Recalculation.Position closed = closes.close(eve, day, SILENT);
    reached = new Reached(span, then, closed);
    return new CloseHoldings(
        then.facts(),
        then.prices(eve.state().date(), day),
        eve.state(),
        closed.state(),
        span.end().date().equals(day) ? closes.after(day).state() : closed.state());
  }
}

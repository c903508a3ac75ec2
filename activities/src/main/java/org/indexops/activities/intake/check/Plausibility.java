package org.indexops.activities.intake.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceSpans;
import org.indexops.db.input.PriceStore;
import org.jooq.DSLContext;

/**
 * Looks for data that is allowed but probably wrong. It judges what a load changed against all that
 * the store holds, and reads only the prices around those changes.
 */
public record Plausibility(DSLContext sql, Snapshot before, Snapshot after, Findings findings) {
  /** Holds a run of stale closes, even over a week of holidays. */
  private static final int DAYS_AROUND = 25;

  private static final LocalDate BEFORE_ANY_PRICE = LocalDate.of(1900, 1, 1);

  public void run(Inputs changes, TradingCalendars calendars, LocalDate today) {
    PriceStore prices = new PriceStore(sql);
    LocalDate lastDay = prices.lastDay(after.batch()).orElse(BEFORE_ANY_PRICE);
    Map<SecurityId, List<CorporateEvent>> events =
        otherThanDividends(after).stream().collect(Collectors.groupingBy(CorporateEvent::security));
    Set<SecurityId> known = new HashSet<>(after.data().securities().ids());
    SplitDoubts splits = new SplitDoubts(after, findings);
    PriceJumps jumps = new PriceJumps(findings);
    StalePrices stale = new StalePrices(after, events, findings);
    PriceSpans spans = new PriceSpans(sql, after.batch());
    SortedMap<SecurityId, PriceSpans.Span> changed = changedDays(spans, changes, lastDay);

    new IdentityDoubts(before, after, events, findings).run(changes.securities());
    new RateDoubts(after, findings).run();
    spans.forEach(
        changed,
        DAYS_AROUND,
        (id, closes) -> {
          PriceHistory history =
              new PriceHistory(
                  id, closes, requireNonNull(changed.get(id)), events.getOrDefault(id, List.of()));
          splits.check(history);
          if (known.contains(id)) {
            jumps.check(history);
            stale.check(history);
          }
        });
    stale.checkEnds(
        prices, changed.keySet(), prices.lastDay(before.batch()).orElse(BEFORE_ANY_PRICE), lastDay);
    if (!changes.securities().isEmpty() || !changes.indexes().isEmpty()) {
      new CalendarDoubts(after, calendars, findings).run(lastDay.isAfter(today) ? lastDay : today);
    }
  }

  /**
   * The days with new prices, or with an event that is new or withdrawn. For a security that is
   * new, all of them.
   */
  private SortedMap<SecurityId, PriceSpans.Span> changedDays(
      PriceSpans spans, Inputs changes, LocalDate lastDay) {
    SortedMap<SecurityId, PriceSpans.Span> changed = new TreeMap<>(spans.stored());
    Set<CorporateEvent> were = new HashSet<>(otherThanDividends(before));
    Set<CorporateEvent> are = new HashSet<>(otherThanDividends(after));
    Stream.concat(were.stream(), are.stream())
        .filter(event -> were.contains(event) != are.contains(event))
        .forEach(
            event ->
                changed.merge(
                    event.security(),
                    new PriceSpans.Span(event.date(), event.date()),
                    PriceSpans.Span::union));
    changes.securities().stream()
        .map(row -> row.row().id())
        .filter(id -> !before.data().securities().ids().contains(id))
        .forEach(
            id ->
                changed.merge(
                    id, new PriceSpans.Span(BEFORE_ANY_PRICE, lastDay), PriceSpans.Span::union));
    return changed;
  }

  private static List<CorporateEvent> otherThanDividends(Snapshot store) {
    return store.data().events().stream()
        .filter(event -> event.terms().type() != EventType.DIVIDEND)
        .toList();
  }
}

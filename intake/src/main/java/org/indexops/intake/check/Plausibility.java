package org.indexops.intake.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.PriceSpans;
import org.indexops.db.input.PriceStore;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;

/**
 * Looks for data that is allowed but probably wrong. It judges what a load changed against all that
 * the store holds, and reads only the prices around those changes.
 */
public record Plausibility(
    PriceStore prices, InputSnapshot before, InputSnapshot after, Findings findings) {
  /** Holds a run of stale closes, even over a week of holidays. */
  private static final int DAYS_AROUND = 25;

  private static final LocalDate BEFORE_ANY_PRICE = LocalDate.of(1900, 1, 1);

  public void run(Inputs changes, TradingCalendars calendars, LocalDate today) {

    LocalDate lastDay = prices.lastDay(after.batch()).orElse(BEFORE_ANY_PRICE);
    SortedMap<SecurityId, PriceSpans.Span> changed = changedDays(changes, lastDay);
    Map<SecurityId, List<CorporateEvent>> events = eventsBySecurity(after);

    new ReusedIdCheck(before, after, events, findings).run(changes.securities());
    new FxRateCheck(after, LargeMove.of(after), findings).run();
    new ForwardRateCheck(after, LargeMove.of(after), findings).run();
    Map<SecurityId, LocalDate> pricedOn = new HashMap<>();
    TradingDaysCheck tradingDays = new TradingDaysCheck(after, calendars);
    List<InputWarning> found =
        aboutCloses(
            after,
            changed,
            (id, closes) -> {
              pricedOn.put(id, closes.day(closes.size() - 1));
              tradingDays.count(id, closes, requireNonNull(changed.get(id)));
            });
    tradingDays.report(findings);
    withoutOld(found, changed).forEach(findings.faults()::warn);
    new StalePrices(after, events, findings)
        .checkEnds(
            prices, pricedOn, prices.lastDay(before.batch()).orElse(BEFORE_ANY_PRICE), lastDay);
    if (!changes.securities().isEmpty() || !changes.indexes().isEmpty()) {
      new CalendarCoverageCheck(after, calendars, findings)
          .run(lastDay.isAfter(today) ? lastDay : today);
    }
  }

  /** {@code read} is given the closes that were read of each known security. */
  private List<InputWarning> aboutCloses(
      InputSnapshot store,
      SortedMap<SecurityId, PriceSpans.Span> days,
      BiConsumer<SecurityId, DatedValues> read) {
    Findings own = new Findings(new Faults(), store.batch());
    Map<SecurityId, List<CorporateEvent>> events = eventsBySecurity(store);
    SplitPriceCheck splits = new SplitPriceCheck(store, own);
    PriceJumps jumps = new PriceJumps(LargeMove.of(store), own);
    StalePrices stale = new StalePrices(store, events, own);
    prices
        .spans(store.batch())
        .forEach(
            days,
            DAYS_AROUND,
            (id, closes) -> {
              PriceHistory history =
                  new PriceHistory(
                      id, closes, requireNonNull(days.get(id)), events.getOrDefault(id, List.of()));
              splits.check(history);
              if (store.data().securities().ids().contains(id) && closes.size() > 0) {
                jumps.check(history);
                stale.check(history);
                read.accept(id, closes);
              }
            });
    return own.faults().found();
  }

  /**
   * Leaves out the doubts that stood before this load. The others are new even if one like them was
   * acknowledged, for a wrong price that was mended may have come back.
   */
  private List<InputWarning> withoutOld(
      List<InputWarning> found, SortedMap<SecurityId, PriceSpans.Span> changed) {
    if (found.isEmpty() || before.batch() == 0) {
      return found.stream().map(InputWarning::asNew).toList();
    }
    Set<String> doubted = found.stream().map(InputWarning::subject).collect(Collectors.toSet());
    SortedMap<SecurityId, PriceSpans.Span> again = new TreeMap<>(changed);
    again.keySet().removeIf(id -> !doubted.contains(id.value()));
    Set<String> old =
        aboutCloses(before, again, (id, closes) -> {}).stream()
            .map(InputWarning::identity)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return found.stream()
        .filter(doubt -> !old.contains(doubt.identity()))
        .map(InputWarning::asNew)
        .toList();
  }

  /**
   * The days with new prices, or with an event that is new or withdrawn. For a security that is
   * new, all of them.
   */
  private SortedMap<SecurityId, PriceSpans.Span> changedDays(Inputs changes, LocalDate lastDay) {
    SortedMap<SecurityId, PriceSpans.Span> changed =
        new TreeMap<>(prices.spans(after.batch()).stored());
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

  private static Map<SecurityId, List<CorporateEvent>> eventsBySecurity(InputSnapshot store) {
    return otherThanDividends(store).stream()
        .collect(Collectors.groupingBy(CorporateEvent::security));
  }

  private static List<CorporateEvent> otherThanDividends(InputSnapshot store) {
    return store.data().events().stream()
        .filter(event -> event.terms().type() != EventType.DIVIDEND)
        .toList();
  }
}

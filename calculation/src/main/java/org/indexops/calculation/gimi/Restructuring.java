package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.event.ShareHistory;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.DayCalendar;

/**
 * What one close's events do to one security, at that close's price, so that the day's own move of
 * the market never counts as an event's.
 *
 * @param change the US dollars that they add to its full cap, or take from it
 * @param unpriced the part of that which its price does not show yet, since it has not traded
 * @param fifBefore like {@code fifAfter}, before any adjustment factor
 */
record Restructuring(
    Candidate security,
    List<CorporateEvent> events,
    double change,
    double unpriced,
    double fifBefore,
    double fifAfter) {

  /** Each security whose size or FIF this close's events can change, with those events. */
  static SortedMap<SecurityId, List<CorporateEvent>> eventsAt(IndexDay index) {
    SortedMap<SecurityId, List<CorporateEvent>> events = new TreeMap<>();
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      boolean own =
          event.terms() instanceof EventTerms.SpecialDividend
              || event.terms() instanceof EventTerms.ForeignLimit;
      (own ? Optional.of(event.security()) : event.restructured())
          .filter(security -> index.market().canValue(security))
          .filter(
              security ->
                  !(event.terms() instanceof EventTerms.Offering)
                      || ClosingEvents.isLarge(index, event))
          .ifPresent(
              security -> events.computeIfAbsent(security, any -> new ArrayList<>()).add(event));
    }
    return events;
  }

  static Restructuring of(IndexDay index, Candidate security, List<CorporateEvent> events) {
    Valuation market = index.market();
    ShareHistory history = market.shareHistory();
    SecurityId id = security.id();
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(index.day());
    SecurityRow row =
        ForeignLimits.applied(index.facts().describe(id, eve), index.facts().events(), eve);
    Terms known = history.forward(id, DatedTerms.of(row), eve);
    Terms before =
        known.under(
            new FifRule(InterimMeasures.basis(security), BigDecimal.ONE),
            row.ownership().withFreeFloat(known.freeFloat()));
    Terms ex = before.scaled(history.factor(id, eve, index.day()));
    Terms after = history.afterIssues(id, ex, events, index.day());
    double issued = (after.shares() - ex.shares()) * market.usdPrice(id) / market.waitingFactor(id);
    double detached = 0;
    double unpriced = 0;
    for (CorporateEvent event : events) {
      boolean traded = !market.quote(id).date().isBefore(event.date());
      double value = before.shares() * perShare(index, event, traded);
      detached += value;
      unpriced += traded ? 0 : value;
    }
    return new Restructuring(
        security,
        events,
        issued + detached,
        unpriced,
        before.fif().value().doubleValue(),
        after.fif().value().doubleValue());
  }

  String describe() {
    return events.stream().map(CorporateEvent::label).collect(Collectors.joining(" and "));
  }

  /** The US dollars that an ex-date brings into the company for each old share. */
  private static double perShare(IndexDay index, CorporateEvent event, boolean traded) {
    Valuation market = index.market();
    Quote quote = market.quote(event.security());
    double perUsd = market.perUsd(quote.currency());
    if (event.terms() instanceof EventTerms.Rights rights) {
      return rights.price() < quote.price()
          ? rights.ratio().perShare() * rights.price() / perUsd
          : 0;
    }
    if (event.terms() instanceof EventTerms.SpecialDividend dividend) {
      return -dividend.amount() / perUsd;
    }
    if (!(event.terms() instanceof EventTerms.SpinOff spinOff)) {
      return 0;
    }
    if (market.canValue(spinOff.spun())) {
      return -spinOff.ratio().perShare() * market.usdPrice(spinOff.spun());
    }
    // Until the new company trades, the parent's fall is all that measures it.
    DatedValues closes = market.prices().of(event.security());
    int cum = closes.lastUpTo(event.date().minusDays(1));
    double factor =
        market.shareHistory().factor(event.security(), event.date().minusDays(1), index.day());
    return traded && cum >= 0
        ? Math.min(0, quote.price() * factor - closes.value(cum)) / perUsd
        : 0;
  }
}

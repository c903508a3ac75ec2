package org.indexops.calculation.correction;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;

/**
 * A dividend is reinvested once, however its date is corrected. Where published levels stand and
 * have it once too often or too seldom, the next close makes up the difference.
 *
 * @param market that of the last close, with the corrected events
 * @param closeBefore a security's last close before an ex-date, by which a special dividend is
 *     sized
 */
public record MovedDividends(
    Valuation market, ToDoubleBiFunction<SecurityId, LocalDate> closeBefore) {
  /** The published closes between two sets of marks, and the events that they knew. */
  public record Span(Marks opening, Marks closing, Events events) {}

  /** Split by the root's table. {@code large} are the specials that MSCI's calls large. */
  private record Cash(double dividends, double specials, double large) {
    static final Cash NONE = new Cash(0, 0, 0);

    Cash plus(Cash other, double times) {
      return new Cash(
          dividends + times * other.dividends,
          specials + times * other.specials,
          large + times * other.large);
    }
  }

  /**
   * The state with each security's arrears.
   *
   * @param spans all that were published since the day from which the correction was measured
   */
  public FamilyState settle(FamilyState state, List<Span> spans) {
    Map<SecurityId, Quote> quotes = new HashMap<>(state.marks().quotes());
    quotes.replaceAll((security, quote) -> quote.withArrears(arrears(security, quote, spans)));
    return new FamilyState(
        state.date(), state.holdings(), new Marks(quotes, state.marks().perUsd()));
  }

  private Entitlement arrears(SecurityId security, Quote now, List<Span> spans) {
    Events corrected = market.facts().events();
    Cash owed = Cash.NONE;
    boolean moved = false;
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Quote from = span.opening().quotes().get(security);
      Quote to = span.closing().quotes().get(security);
      if (from == null || to == null) {
        continue;
      }
      for (CorporateEvent counted : dividends(span.events(), security, from.date(), to.date())) {
        moved |= !dateOf(counted, corrected).equals(Optional.of(counted.date()));
        owed = owed.plus(cash(counted), -perShareOf(security, counted.date().minusDays(1), now));
      }
      for (CorporateEvent due : dividends(corrected, security, from.date(), to.date())) {
        moved |= dateOf(due, span.events()).filter(was -> !was.equals(due.date())).isPresent();
        owed = owed.plus(cash(due), perShareOf(security, due.date().minusDays(1), now));
      }
      // What the first span started with was for earlier days than these.
      if (i > 0 && !from.arrears().equals(Entitlement.NONE)) {
        moved = true;
        owed =
            owed.plus(
                new Cash(
                    from.arrears().dividends(),
                    from.arrears().capital(),
                    from.arrears().largeSpecials()),
                -perShareOf(security, from.date(), now));
      }
    }
    if (!moved
        || Math.abs(owed.dividends()) + Math.abs(owed.specials()) + Math.abs(owed.large())
            < 1e-12 * now.price()) {
      return Entitlement.NONE;
    }
    return new Entitlement(1, owed.specials(), owed.dividends(), owed.large());
  }

  private Cash cash(CorporateEvent event) {
    if (event.terms() instanceof EventTerms.Dividend dividend) {
      return new Cash(dividend.amount(), 0, 0);
    }
    Entitlement got =
        Entitlement.of(
            List.of(new ExDay(List.of(event), 0)),
            closeBefore.applyAsDouble(event.security(), event.date()),
            market.facts().threshold(Parameter.SPECIAL_DIVIDEND_THRESHOLD),
            spun -> 0);
    return EventTable.ofRoot(market.facts().family()) == EventTable.SP
        ? new Cash(0, got.dividends() + got.capital(), got.capital())
        : new Cash(got.dividends(), got.capital(), got.capital());
  }

  /** Turns an amount for each share held after a day into one for each share quoted now. */
  private double perShareOf(SecurityId security, LocalDate day, Quote now) {
    return 1 / market.shareHistory().factor(security, day, now.date());
  }

  private static Optional<LocalDate> dateOf(CorporateEvent dividend, Events events) {
    return dividends(events, dividend.security(), LocalDate.MIN, LocalDate.MAX).stream()
        .filter(other -> other.id().equals(dividend.id()))
        .map(CorporateEvent::date)
        .findFirst();
  }

  private static List<CorporateEvent> dividends(
      Events events, SecurityId security, LocalDate after, LocalDate upTo) {
    return events.of(security, after, upTo).stream()
        .filter(
            event ->
                event.terms() instanceof EventTerms.Dividend
                    || event.terms() instanceof EventTerms.SpecialDividend)
        .toList();
  }
}

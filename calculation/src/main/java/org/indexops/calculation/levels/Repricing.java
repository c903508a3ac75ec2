package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.DayCalendar;

/**
 * A security's move on a day when more happens to it than a new close.
 *
 * @param stated the price is a deletion's, so it is not checked for a wild move
 * @param paidOut what comes off the previous close, and so changes the divisor
 */
public record Repricing(
    SecurityId security,
    Quote quote,
    Entitlement entitlement,
    List<CorporateEvent> events,
    boolean stated,
    double paidOut) {

  /** Finds the day's price, and applies every event that was waiting for one. */
  static Repricing of(SecurityId security, Quote previous, Valuation unmarked) {
    Facts facts = unmarked.facts();
    LocalDate day = unmarked.day();
    Quote latest =
        unmarked
            .findQuote(security)
            .filter(found -> found.date().isAfter(previous.date()))
            .filter(found -> facts.events().suspensions().on(security, found.date()).isEmpty())
            .orElse(previous);
    Optional<EventTerms> exit =
        facts
            .events()
            .exit(security, DayCalendar.BUSINESS_DAYS.previous(day), day)
            .map(CorporateEvent::terms);
    CurrencyCode currency = facts.describe(security, day).currency();
    boolean stated = false;
    if (exit.isPresent()
        && exit.get() instanceof EventTerms.Deletion deletion
        && deletion.price() != null) {
      latest = new Quote(deletion.price(), currency, day);
      stated = true;
    } else if (exit.isPresent()
        && exit.get() instanceof EventTerms.Acquisition deal
        && !latest.date().equals(day)
        && (deal.cash() != null || deal.ratio() != null)) {
      // Like all of a day's terms, the deal's are per share held before that day.
      double sameDay = unmarked.shareHistory().factor(security, day.minusDays(1), day);
      latest = new Quote(dealValue(deal, currency, unmarked) / sameDay, currency, day);
    }
    Quote quote = latest;
    List<CorporateEvent> due = facts.events().of(security, previous.date(), quote.date());
    double previousClose =
        previous.currency().equals(quote.currency())
            ? previous.price()
            : previous.price()
                / unmarked.perUsd(previous.currency())
                * unmarked.perUsd(quote.currency());
    ToDoubleFunction<SecurityId> spunPrice =
        spun ->
            priceOf(spun, quote.currency(), unmarked, "to value its spin-off from " + security)
                * multipliedSince(spun, due, unmarked);
    if (Methodologies.of(facts.family().root()).adjustsPreviousClose()) {
      IndexShares kept = IndexShares.of(due, previousClose, spunPrice);
      return new Repricing(security, quote, kept.entitlement(), due, stated, kept.paidOut());
    }
    Entitlement entitlement =
        Entitlement.of(
            ExDay.sequence(due, quote.price()),
            previousClose,
            facts.threshold(Parameter.SPECIAL_DIVIDEND_THRESHOLD),
            spunPrice);
    return new Repricing(security, quote, entitlement, due, stated, 0);
  }

  /** The shares that one spun-off share has become, while its spin-off waited for a price. */
  private static double multipliedSince(
      SecurityId spun, List<CorporateEvent> due, Valuation market) {
    LocalDate exDate =
        due.stream()
            .filter(
                event ->
                    event.terms() instanceof EventTerms.SpinOff spinOff
                        && spinOff.spun().equals(spun))
            .findFirst()
            .orElseThrow()
            .date();
    DatedValues closes = market.prices().of(spun);
    return market.shareHistory().factor(spun, exDate, closes.day(closes.lastUpTo(market.day())));
  }

  private static double dealValue(
      EventTerms.Acquisition deal, CurrencyCode currency, Valuation market) {
    double value = Objects.requireNonNullElse(deal.cash(), 0.0);
    SecurityId acquirer = deal.acquirer();
    if (deal.ratio() != null && acquirer != null) {
      value +=
          deal.ratio().perShare()
              * priceOf(acquirer, currency, market, "to value the shares that it pays")
              / market.waitingFactor(acquirer);
    }
    return value;
  }

  private static double priceOf(
      SecurityId other, CurrencyCode currency, Valuation market, String purpose) {
    DatedValues closes = market.prices().of(other);
    int position = closes.lastUpTo(market.day());
    if (position < 0) {
      throw new BadDataException(
          "%s needs a price on or before %s, %s. Add one to prices."
              .formatted(other, market.day(), purpose));
    }
    // A company that no index holds may have no row; it is then quoted like the security in hand.
    CurrencyCode own =
        market
            .facts()
            .securities()
            .nearest(other, closes.day(position))
            .map(SecurityRow::currency)
            .orElse(currency);
    return own.equals(currency)
        ? closes.value(position)
        : closes.value(position) / market.perUsd(own) * market.perUsd(currency);
  }
}

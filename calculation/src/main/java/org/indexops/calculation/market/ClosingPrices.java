package org.indexops.calculation.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * The price at which a security counts at one close, and what its shares are worth to those who are
 * paid in them. The market's marks may be this close's or the last one's.
 */
public final class ClosingPrices {
  /** Stands for the smallest price at which a security can trade, in any currency. */
  private static final double TOKEN_PRICE = 0.00001;

  /** Where a price comes from. */
  public enum Source {
    MARKET,
    /** The terms of a takeover, for a target that does not trade. */
    DEAL,
    /** A deletion's own price. */
    STATED,
    /** A bankrupt security has neither a stated price nor a close (Standard, section 3.3.1.3). */
    TOKEN
  }

  /**
   * A price, with the events that have waited for it.
   *
   * @param unlisted given if the price includes a spun-off company that has none of its own
   */
  public record Closing(
      Quote quote, Source source, List<CorporateEvent> due, @Nullable UnlistedSpinOff unlisted) {}

  private final Valuation market;
  private final Facts facts;
  private final LocalDate day;

  /** Those being valued, so that companies that pay for each other in shares end the chain. */
  private final Set<SecurityId> chain = new HashSet<>();

  public ClosingPrices(Valuation market) {
    this.market = market;
    facts = market.facts();
    day = market.day();
  }

  /** For a security that was last counted at {@code previous}. */
  public Closing after(SecurityId security, Quote previous) {
    Quote latest =
        lastClose(security, previous.currency())
            .filter(close -> close.date().isAfter(previous.date()))
            .filter(close -> facts.events().suspensions().on(security, close.date()).isEmpty())
            .orElse(previous);
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    boolean traded = latest.date().isAfter(eve);
    CorporateEvent exit = facts.events().exit(security, eve, day).orElse(null);
    if (exit != null) {
      CurrencyCode currency = currency(security, day, previous.currency());
      if (exit.terms() instanceof EventTerms.Deletion deletion) {
        if (deletion.price() != null) {
          return closing(
              security, previous, new Quote(deletion.price(), currency, day), Source.STATED);
        }
        if (deletion.bankrupt() && !traded) {
          return closing(security, previous, new Quote(TOKEN_PRICE, currency, day), Source.TOKEN);
        }
      } else if (exit.terms() instanceof EventTerms.Acquisition deal
          && !traded
          && (deal.cash() != null || deal.ratio() != null)
          && chain.add(security)) {
        Closing closing = atDealTerms(exit, deal, previous, currency);
        chain.remove(security);
        return closing;
      }
    }
    return UnlistedSpinOff.between(market, security, previous, latest)
        .map(unlisted -> new Closing(unlisted.parent(), Source.MARKET, List.of(), unlisted))
        .orElseGet(() -> closing(security, previous, latest, Source.MARKET));
  }

  /** One share of a company that some events spin off, as it stood on their ex-date. */
  public double spunOff(SecurityId spun, List<CorporateEvent> events, CurrencyCode currency) {
    CorporateEvent spinOff =
        events.stream()
            .filter(event -> event.spunOff().equals(Optional.of(spun)))
            .findFirst()
            .orElseThrow();
    String remedy =
        facts.securities().history(spun).isEmpty()
            ? "Add one to prices or, if it is listed later, add its row to securities."
            : "Add one to prices, such as an estimate. A spin-off waits only for spin_off_wait_days, and while its parent is listed.";
    return worth(
        spun,
        spinOff.date(),
        currency,
        "to value its spin-off from %s. %s".formatted(spinOff.security(), remedy));
  }

  /** A security's events after its quote and up to a day, less those that are out of its price. */
  public List<CorporateEvent> waiting(SecurityId security, Quote quote, LocalDate upTo) {
    return facts.events().of(security, quote.date(), upTo).stream()
        .filter(event -> !quote.detached().contains(event.id()))
        .toList();
  }

  private Closing closing(SecurityId security, Quote previous, Quote quote, Source source) {
    return new Closing(quote, source, waiting(security, previous, quote.date()), null);
  }

  /**
   * Like all of a day's terms, a deal's are per share held before that day. So rights that are
   * offered from then on lapse.
   */
  private Closing atDealTerms(
      CorporateEvent exit, EventTerms.Acquisition deal, Quote previous, CurrencyCode currency) {
    double value = Objects.requireNonNullElse(deal.cash(), 0.0);
    if (deal.ratio() != null && deal.acquirer() != null) {
      value +=
          deal.ratio().perShare()
              * worth(
                  deal.acquirer(),
                  day,
                  currency,
                  "to value the shares that it pays. Add one to prices.");
    }
    List<CorporateEvent> due =
        waiting(exit.security(), previous, day).stream()
            .filter(event -> !lapses(event, exit))
            .toList();
    List<CorporateEvent> since =
        due.stream().filter(event -> !event.date().isBefore(exit.date())).toList();
    for (ExDay exDay : ExDay.sequence(since, value)) {
      value /= exDay.shares();
    }
    return new Closing(new Quote(value, currency, day), Source.DEAL, due, null);
  }

  /**
   * Today's worth of one share as it stood after a day's ex-dates, with all it has since yielded.
   */
  private double worth(SecurityId security, LocalDate asOf, CurrencyCode currency, String purpose) {
    Quote last =
        market
            .marked()
            .apply(security)
            .or(() -> lastClose(security, currency))
            .orElseThrow(
                () ->
                    new BadDataException(
                        "%s needs a price on or before %s, %s".formatted(security, day, purpose)));
    Closing closing = after(security, last);
    Quote quote = closing.quote();
    double worth = quote.price();
    if (chain.add(security)) {
      if (quote.date().isBefore(asOf)) {
        Entitlement missed = entitlement(security, closing, quote.date(), asOf);
        worth = (worth - missed.capital() - missed.dividends()) / missed.shares();
      } else {
        Entitlement since = entitlement(security, closing, asOf, quote.date());
        worth = since.worth(worth) + since.dividends();
      }
      chain.remove(security);
    }
    return quote.currency().equals(currency)
        ? worth
        : worth / market.perUsd(quote.currency()) * market.perUsd(currency);
  }

  private static boolean lapses(CorporateEvent event, CorporateEvent deal) {
    return event.terms() instanceof EventTerms.Rights && !event.date().isBefore(deal.date());
  }

  private Entitlement entitlement(
      SecurityId security, Closing closing, LocalDate after, LocalDate upTo) {
    Quote quote = closing.quote();
    Optional<CorporateEvent> deal =
        facts
            .events()
            .exit(security, DayCalendar.BUSINESS_DAYS.previous(day), day)
            .filter(exit -> closing.source() == Source.DEAL);
    List<CorporateEvent> events =
        facts.events().of(security, after, upTo).stream()
            .filter(event -> !quote.detached().contains(event.id()))
            .filter(event -> deal.filter(exit -> lapses(event, exit)).isEmpty())
            .toList();
    return Entitlement.of(
        market.shareHistory().exDays(events, day),
        quote.price(),
        BigDecimal.ZERO,
        spun -> spunOff(spun, events, quote.currency()));
  }

  private Optional<Quote> lastClose(SecurityId security, CurrencyCode otherwise) {
    DatedValues closes = market.prices().of(security);
    int position = facts.events().suspensions().lastClose(security, closes, day);
    if (position < 0) {
      return Optional.empty();
    }
    LocalDate date = closes.day(position);
    return Optional.of(
        new Quote(closes.value(position), currency(security, date, otherwise), date));
  }

  /** A company that no index holds may have no row; it is then quoted like the security in hand. */
  private CurrencyCode currency(SecurityId security, LocalDate date, CurrencyCode otherwise) {
    return facts.securities().nearest(security, date).map(SecurityRow::currency).orElse(otherwise);
  }
}

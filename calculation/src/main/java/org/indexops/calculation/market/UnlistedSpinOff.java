package org.indexops.calculation.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/**
 * A spin-off whose parent company trades without it, while the new company has no price yet. The
 * parent's fall on its first such close stands in for that price, and the event waits.
 *
 * @param parent the last close and the stand-in together, for one share as it was before the events
 *     that wait. It keeps the date of the last close before them
 * @param estimate the part of that which stands for the new company
 */
public record UnlistedSpinOff(CorporateEvent event, Quote parent, double estimate) {

  /** For a security that a close has valued. */
  public static Optional<UnlistedSpinOff> of(Valuation market, SecurityId security) {
    return Optional.ofNullable(
        new ClosingPrices(market).after(security, market.quote(security)).unlisted());
  }

  /**
   * Empty if the events can be applied at {@code latest}. Also empty where waiting would hide a
   * mistake: the new company has no row of any date, or its time is up.
   */
  static Optional<UnlistedSpinOff> between(
      Valuation market, SecurityId security, Quote previous, Quote latest) {
    List<CorporateEvent> unpriced =
        new ClosingPrices(market)
            .waiting(security, previous, latest.date()).stream()
                .filter(
                    event -> event.spunOff().filter(spun -> !isPriced(market, spun)).isPresent())
                .toList();
    if (unpriced.isEmpty() || !unpriced.stream().allMatch(event -> mayWait(market, event))) {
      return Optional.empty();
    }
    CorporateEvent first = unpriced.get(0);
    Quote whole = new Quote(previous.price(), previous.currency(), previous.date());
    double fall =
        worth(market, security, whole, lastCloseBefore(market, first).orElse(whole))
            - worth(market, security, whole, firstCloseFrom(market, first));
    double estimate = Math.max(0, fall);
    return Optional.of(
        new UnlistedSpinOff(
            first,
            new Quote(
                worth(market, security, previous, latest) + estimate,
                previous.currency(),
                previous.date(),
                previous.detached(),
                previous.arrears()),
            estimate));
  }

  public SecurityId spun() {
    return event.spunOff().orElseThrow();
  }

  /** Why the spin-off waits, as a warning words it. */
  public String explain(LocalDate day) {
    return String.format(
        Locale.ROOT,
        "On %s %s has no price yet, so the %s waits. The price of %s includes %.4f %s for it, which is what %s lost when it went ex.",
        day,
        spun(),
        event.label(),
        event.security(),
        estimate,
        parent.currency(),
        event.security());
  }

  private static boolean isPriced(Valuation market, SecurityId security) {
    return market.marked().apply(security).isPresent()
        || market.prices().of(security).lastUpTo(market.day()) >= 0;
  }

  private static boolean mayWait(Valuation market, CorporateEvent spinOff) {
    Facts facts = market.facts();
    int days = facts.family().thresholds().days(Parameter.SPIN_OFF_WAIT_DAYS);
    return !facts.securities().history(spinOff.spunOff().orElseThrow()).isEmpty()
        && market.day().isBefore(DayCalendar.BUSINESS_DAYS.shift(spinOff.close(), days));
  }

  /** One share as it stood at {@code from}, at a later close, with all that has a price. */
  private static double worth(Valuation market, SecurityId security, Quote from, Quote close) {
    ClosingPrices prices = new ClosingPrices(market);
    List<CorporateEvent> events = prices.waiting(security, from, close.date());
    Entitlement got =
        Entitlement.of(
            market.shareHistory().exDays(events, market.day()),
            close.price(),
            BigDecimal.ZERO,
            spun -> isPriced(market, spun) ? prices.spunOff(spun, events, close.currency()) : 0);
    double worth = got.worth(close.price()) + got.dividends();
    return close.currency().equals(from.currency())
        ? worth
        : worth / market.perUsd(close.currency()) * market.perUsd(from.currency());
  }

  private static Optional<Quote> lastCloseBefore(Valuation market, CorporateEvent event) {
    return Valuation.of(event.date().minusDays(1), market.facts(), market.prices(), Marks.NONE)
        .findQuote(event.security());
  }

  private static Quote firstCloseFrom(Valuation market, CorporateEvent event) {
    SecurityId security = event.security();
    DatedValues closes = market.prices().of(security);
    int first = closes.lastUpTo(event.date().minusDays(1)) + 1;
    while (market.facts().events().suspensions().on(security, closes.day(first)).isPresent()) {
      first++;
    }
    LocalDate day = closes.day(first);
    return new Quote(closes.value(first), market.facts().describe(security, day).currency(), day);
  }
}

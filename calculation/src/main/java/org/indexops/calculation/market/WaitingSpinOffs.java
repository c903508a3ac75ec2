package org.indexops.calculation.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.security.SecurityId;

/**
 * Until a parent company trades after a spin-off, its carried price still has the new company in
 * it. Where both are held that would count twice, so it comes out of the parent's price at that
 * close (Standard methodology, sections 3.3 and 3.3.1.2). Only the divisor changes.
 */
final class WaitingSpinOffs {
  private WaitingSpinOffs() {}

  /** The quotes that change. */
  static Map<SecurityId, Quote> detach(Valuation market, Predicate<SecurityId> held) {
    Map<SecurityId, Quote> lowered = new HashMap<>();
    for (CorporateEvent event : market.facts().events().spinOffs(market.day())) {
      SecurityId parent = event.security();
      if (event.terms() instanceof EventTerms.SpinOff spinOff
          && held.test(parent)
          && held.test(spinOff.spun())) {
        Optional.ofNullable(lowered.get(parent))
            .or(() -> market.findQuote(parent))
            .filter(quote -> quote.date().isBefore(event.date()))
            .filter(quote -> !quote.detached().contains(event.id()))
            .ifPresent(quote -> lowered.put(parent, without(event, spinOff, quote, market)));
      }
    }
    return lowered;
  }

  private static Quote without(
      CorporateEvent event, EventTerms.SpinOff spinOff, Quote quote, Valuation market) {
    double worth =
        market.shareHistory().factor(event.security(), quote.date(), event.date().minusDays(1))
            * spinOff.ratio().perShare()
            * new ClosingPrices(market).spunOff(spinOff.spun(), List.of(event), quote.currency());
    if (worth >= quote.price()) {
      throw new BadDataException(
          "On %s the %s is worth more than all of %s, whose last close is that of %s. Correct its terms, or add a later price of %s."
              .formatted(
                  market.day(), event.label(), event.security(), quote.date(), event.security()));
    }
    return quote.without(event, worth);
  }
}

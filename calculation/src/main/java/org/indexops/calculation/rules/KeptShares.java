package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;

/**
 * The shares that one share becomes for a holder who puts in no money: see {@link
 * ExDay#keptShares}.
 */
final class KeptShares {
  private KeptShares() {}

  /** Through the ex-dates after one day, up to the market's. */
  static double since(LocalDate after, SecurityId security, Valuation market) {
    List<CorporateEvent> events =
        market.facts().events().of(security, after, market.day()).stream()
            .filter(event -> !(event.terms() instanceof EventTerms.Dividend))
            .toList();
    return events.isEmpty()
        ? 1
        : ExDay.keptShares(market.shareHistory().exDays(events, market.day()));
  }
}

package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;

/**
 * The shares that one share becomes for a holder who puts in no money: all that splits and bonus
 * issues give, and as many as its rights are worth.
 */
final class KeptShares {
  private KeptShares() {}

  static double through(List<ExDay> days) {
    double shares = 1;
    for (ExDay day : days) {
      double kept = day.shares();
      for (CorporateEvent event : day.events()) {
        if (event.terms() instanceof EventTerms.Rights rights && day.takenUp(rights)) {
          kept -= rights.ratio().perShare() * rights.price() / day.exPrice();
        }
      }
      shares *= kept;
    }
    return shares;
  }

  /** Through the ex-dates after one day, up to the market's. */
  static double since(LocalDate after, SecurityId security, Valuation market) {
    List<CorporateEvent> events =
        market.facts().events().of(security, after, market.day()).stream()
            .filter(event -> !(event.terms() instanceof EventTerms.Dividend))
            .toList();
    return events.isEmpty() ? 1 : through(market.shareHistory().exDays(events, market.day()));
  }
}

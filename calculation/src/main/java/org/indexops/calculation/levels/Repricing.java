package org.indexops.calculation.levels;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.market.ClosingPrices;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;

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

  /** Applies every event that was waiting for the day's price. */
  static Repricing of(
      EventTable table,
      SecurityId security,
      Quote previous,
      ClosingPrices.Closing closing,
      Valuation market) {
    Facts facts = market.facts();
    Quote quote = closing.quote().withArrears(Entitlement.NONE);
    List<CorporateEvent> due = closing.due();
    double previousClose =
        previous.currency().equals(quote.currency())
            ? previous.price()
            : previous.price()
                / market.perUsd(previous.currency())
                * market.perUsd(quote.currency());
    ToDoubleFunction<SecurityId> spunPrice =
        spun -> new ClosingPrices(market).spunOff(spun, due, quote.currency());
    IndexShares kept = IndexShares.of(table, facts, due, previousClose, quote.price(), spunPrice);
    return new Repricing(
        security,
        quote,
        kept.entitlement().plusCash(owed(previous.arrears(), table)),
        due,
        closing.source() == ClosingPrices.Source.STATED
            || closing.source() == ClosingPrices.Source.TOKEN,
        kept.paidOut());
  }

  /**
   * To S&amp;P every special dividend is capital, and untaxed. To MSCI only a large one is capital.
   */
  private static Entitlement owed(Entitlement arrears, EventTable table) {
    double large = arrears.largeSpecials();
    return table == EventTable.SP
        ? new Entitlement(1, arrears.capital(), arrears.dividends(), 0)
        : new Entitlement(1, large, arrears.dividends() + (arrears.capital() - large), large);
  }
}

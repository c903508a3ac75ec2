package org.indexops.calculation.levels;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;

/**
 * What a security's events do to one index share.
 *
 * @param entitlement the index shares that one became, and their ordinary dividends
 * @param paidOut special dividends, which leave the index through its divisor
 */
record IndexShares(Entitlement entitlement, double paidOut) {
  static IndexShares of(
      EventTable table,
      Facts facts,
      List<CorporateEvent> due,
      double previousClose,
      double close,
      ToDoubleFunction<SecurityId> spunPrice) {
    return table == EventTable.SP
        ? onPreviousClose(due, previousClose, spunPrice)
        : new IndexShares(
            Entitlement.of(
                ExDay.sequence(due, close),
                previousClose,
                facts.threshold(Parameter.SPECIAL_DIVIDEND_THRESHOLD),
                spunPrice),
            0);
  }

  /** The S&amp;P table adjusts the previous close, where MSCI adjusts the day's. */
  private static IndexShares onPreviousClose(
      List<CorporateEvent> due, double previousClose, ToDoubleFunction<SecurityId> spunPrice) {
    double close = previousClose;
    double held = 1;
    double dividends = 0;
    double paidOut = 0;
    for (List<CorporateEvent> sameDay :
        due.stream()
            .collect(Collectors.groupingBy(CorporateEvent::date, TreeMap::new, Collectors.toList()))
            .values()) {
      ExDay day = new ExDay(sameDay, close);
      double ordinary = 0;
      double special = 0;
      double detached = 0;
      for (CorporateEvent event : sameDay) {
        if (event.terms() instanceof EventTerms.Dividend dividend) {
          ordinary += dividend.amount();
        } else if (event.terms() instanceof EventTerms.SpecialDividend dividend) {
          special += dividend.amount();
        } else if (event.terms() instanceof EventTerms.SpinOff spinOff) {
          detached += spinOff.ratio().perShare() * spunPrice.applyAsDouble(spinOff.spun());
        } else if (event.terms() instanceof EventTerms.Rights rights && day.takenUp(rights)) {
          detached -= rights.ratio().perShare() * rights.price();
        }
      }
      double left = close - special - detached;
      if (left <= 0) {
        throw new BadDataException(
            "The events of %s on %s take away its whole previous close, %s. Correct their terms or the prices."
                .formatted(sameDay.get(0).security(), sameDay.get(0).date(), close));
      }
      paidOut += held * special;
      held *= (close - special) / left;
      dividends += held * ordinary;
      held *= day.shares();
      close = left / day.shares();
    }
    return new IndexShares(new Entitlement(held, 0, dividends, 0), paidOut);
  }
}

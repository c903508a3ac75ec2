package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;

/** The market on a day before a selection's, out of the months of trading that it has loaded. */
final class EarlierCloses {
  private EarlierCloses() {}

  static Valuation on(LocalDate day, Valuation market) {
    Facts facts = market.facts();
    Trading trading = market.prices().tradingUpTo(market.day());
    return new Valuation(
        day, facts, market.prices(), security -> quote(security, day, facts, trading), Map.of());
  }

  /** The last close by the day, if the months hold one. */
  static Optional<Quote> quote(SecurityId security, LocalDate day, Facts facts, Trading trading) {
    DatedValues closes = trading.of(security).closes();
    int position = facts.events().suspensions().lastClose(security, closes, day);
    if (position < 0) {
      return Optional.empty();
    }
    LocalDate date = closes.day(position);
    return Optional.of(
        new Quote(closes.value(position), facts.describe(security, date).currency(), date));
  }
}

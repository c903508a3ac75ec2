package org.indexops.calculation.standard;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calendars.market.Country;

/**
 * Section 2.4.1.2 sets no floor, so each reason shows the ATVR, and flags the lowest of each
 * country for an operator. A new listing has none until it has traded for a whole month.
 */
final class LiquidityNotes {
  private final Map<SecurityId, String> notes = new HashMap<>();

  LiquidityNotes(List<Stock> stocks, Liquidity liquidity, IndexDay index) {
    Limits limits = index.limits();
    record Measured(Candidate security, double atvr) {}
    Map<Country, List<Measured>> countries =
        stocks.stream()
            .map(Stock::security)
            .filter(security -> liquidity.hasVolumes(security) && liquidity.hasWholeMonth(security))
            .map(security -> new Measured(security, liquidity.of(security).atvr()))
            .sorted(Comparator.comparingDouble(Measured::atvr))
            .collect(Collectors.groupingBy(measured -> measured.security().country()));
    countries.forEach(
        (country, ascending) -> {
          int flagged =
              limits
                  .exact(Parameter.STANDARD_ILLIQUID_SHARE)
                  .multiply(BigDecimal.valueOf(ascending.size()))
                  .intValue();
          for (int rank = 0; rank < ascending.size(); rank++) {
            notes.put(
                ascending.get(rank).security().id(),
                "; ATVR "
                    + Figures.percent(ascending.get(rank).atvr())
                    + (rank < flagged ? ", among the least liquid in " + country : ""));
          }
        });
    for (Stock stock : stocks) {
      IdleAdditions.idleSince(index.market(), stock.id(), index.day())
          .ifPresent(last -> notes.merge(stock.id(), "; no price since " + last, String::concat));
    }
  }

  Reason added(Stock stock, Reason reason) {
    return new Reason(
        reason.rule(),
        reason.text() + notes.getOrDefault(stock.id(), ""),
        reason.figure(),
        reason.threshold());
  }
}

package org.indexops.calculation.levels;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/**
 * What one constituent added to one series' return on one day. The contributions sum to the return.
 *
 * @param weight at the start of the day
 * @param price its part of the price return, as a fraction; {@code gross} and {@code net} likewise
 * @param events those that adjusted its price or paid a dividend
 */
public record Contribution(
    Holding holding,
    double weight,
    Quote before,
    Quote after,
    List<CorporateEvent> events,
    double price,
    double gross,
    double net) {
  /** A day's contributions, with the rates at which it started and ended. */
  public record Day(
      List<Contribution> contributions,
      Map<CurrencyCode, Double> previousRates,
      Map<CurrencyCode, Double> rates) {}

  /** Takes each member through the same board as the close does, in a basket of its own. */
  public static Day toNextClose(
      Facts facts,
      Prices prices,
      FamilyState eve,
      Collection<Holding> members,
      SeriesCurrency series) {
    return toNextClose(facts, prices, eve, members, series, EventTable.ofRoot(facts.family()));
  }

  /** For an index that need not follow its root's table of events. */
  public static Day toNextClose(
      Facts facts,
      Prices prices,
      FamilyState eve,
      Collection<Holding> members,
      SeriesCurrency series,
      EventTable table) {
    PriceBoard board = new PriceBoard(facts, prices, eve);
    board.advance(DayCalendar.BUSINESS_DAYS.next(eve.date()));
    Map<SecurityId, Repricing> repriced =
        board.repricings(table).stream().collect(Collectors.toMap(Repricing::security, one -> one));
    Valuation opening = eve.valuation(facts, prices);
    Valuation closing = board.valuation();
    ToDoubleFunction<Holding> initial =
        held -> {
          Quote before = opening.quote(held.security());
          Repricing repricing = repriced.get(held.security());
          return held.indexShares()
              * (before.price() / board.previousRate(before.currency())
                  - (repricing == null
                      ? 0
                      : repricing.paidOut() / board.previousRate(repricing.quote().currency())));
        };
    double total = members.stream().mapToDouble(initial).sum();
    CurrencyCode own = Objects.requireNonNullElse(series.currency(), CurrencyCode.USD);
    Level one = new Level(facts.family().id(), eve.date(), series, 1, 1, 1, null);
    List<Contribution> all =
        members.stream()
            .map(
                held -> {
                  Level grown =
                      board
                          .compile(List.of(held), table)
                          .dayReturn()
                          .after(one, closing.day(), board.rate(own), board.previousRate(own));
                  double weight = total == 0 ? 0 : initial.applyAsDouble(held) / total;
                  SecurityId security = held.security();
                  return new Contribution(
                      held,
                      weight,
                      opening.quote(security),
                      closing.quote(security),
                      Optional.ofNullable(repriced.get(security))
                          .map(Repricing::events)
                          .orElse(List.of()),
                      weight * (grown.price() - 1),
                      weight * (grown.gross() - 1),
                      weight * (grown.net() - 1));
                })
            .toList();
    Set<CurrencyCode> used =
        Stream.concat(
                Stream.of(own),
                all.stream()
                    .flatMap(part -> Stream.of(part.before().currency(), part.after().currency())))
            .collect(Collectors.toSet());
    return new Day(
        all,
        used.stream().collect(Collectors.toMap(code -> code, board::previousRate)),
        used.stream().collect(Collectors.toMap(code -> code, board::rate)));
  }
}

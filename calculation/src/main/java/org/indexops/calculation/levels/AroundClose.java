package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.ClosingPrices;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * A family's constituents on either side of one close: as they earned the day's return, and as they
 * open the next day.
 */
public record AroundClose(FamilyState closed, Facts facts, Prices prices) {
  /**
   * One constituent.
   *
   * @param price in the security's currency, for the holding's shares
   * @param unvalued a spun-off company has no price yet, so its worth is still in {@code price}
   * @param priceDate the day of the close that {@code price} comes from
   */
  public record Position(
      Holding holding,
      double price,
      CurrencyCode currency,
      double perUsd,
      List<CorporateEvent> events,
      boolean unvalued,
      @Nullable LocalDate priceDate) {

    /** With a price of unknown date. */
    public Position(
        Holding holding,
        double price,
        CurrencyCode currency,
        double perUsd,
        List<CorporateEvent> events,
        boolean unvalued) {
      this(holding, price, currency, perUsd, events, unvalued, null);
    }

    public double usd() {
      return holding.indexShares() * price / perUsd;
    }
  }

  /**
   * Before the close's changes, and after the day's ex-dates. An index launched that day has its
   * first holdings.
   */
  public Map<IndexId, List<Position>> closing(FamilyState previous) {
    PriceBoard board = new PriceBoard(facts, prices, previous);
    board.advance(closed.date());
    // A security that left at this close has no mark, and a detached spin-off changes a mark only
    // after it.
    Valuation market =
        new Valuation(
            closed.date(),
            facts,
            prices,
            security ->
                Optional.ofNullable(closed.marks().quotes().get(security))
                    .filter(Quote::isPlain)
                    .or(() -> board.valuation().findQuote(security)),
            closed.marks().perUsd());
    Map<IndexId, List<Position>> positions =
        held(closed.holdings(), closed.valuation(facts, prices));
    previous
        .holdings()
        .forEach(
            (index, holdings) -> {
              Map<SecurityId, Repricing> repriced = new HashMap<>();
              board
                  .repricings(EventTable.of(facts.family(), index))
                  .forEach(repricing -> repriced.put(repricing.security(), repricing));
              positions.put(
                  index,
                  holdings.all().stream()
                      .map(
                          holding ->
                              position(
                                  afterExDates(index, holding, repriced.get(holding.security())),
                                  market))
                      .toList());
            });
    return positions;
  }

  /**
   * After the close's changes, with shares and prices adjusted for the next business day's
   * ex-dates.
   */
  public Map<IndexId, List<Position>> nextDay() {
    Valuation market = closed.valuation(facts, prices);
    Map<IndexId, List<Position>> positions = new TreeMap<>();
    closed
        .holdings()
        .forEach(
            (index, holdings) ->
                positions.put(
                    index,
                    holdings.all().stream()
                        .map(holding -> adjusted(index, holding, market))
                        .toList()));
    return positions;
  }

  /** Any holdings, at a market's prices. */
  public static Map<IndexId, List<Position>> held(Map<IndexId, Holdings> family, Valuation market) {
    Valuation holder = market.holding(FamilyState.held(family.values())::contains);
    Map<IndexId, List<Position>> positions = new TreeMap<>();
    family.forEach(
        (index, holdings) ->
            positions.put(
                index, holdings.all().stream().map(holding -> position(holding, holder)).toList()));
    return positions;
  }

  private Position adjusted(IndexId index, Holding holding, Valuation market) {
    LocalDate next = DayCalendar.BUSINESS_DAYS.next(closed.date());
    Quote quote = market.quote(holding.security());
    List<CorporateEvent> due =
        new ClosingPrices(market)
            .waiting(holding.security(), quote, next).stream()
                .filter(AroundClose::hasExDate)
                .toList();
    if (due.isEmpty() || facts.events().suspensions().on(holding.security(), next).isPresent()) {
      return position(holding, market);
    }
    double perUsd = market.perUsd(quote.currency());
    ToDoubleFunction<SecurityId> spunPrice =
        spun -> market.canValue(spun) ? market.usdPrice(spun) * perUsd : 0;
    IndexShares kept =
        IndexShares.of(
            EventTable.of(facts.family(), index),
            facts,
            due,
            quote.price(),
            quote.price(),
            spunPrice);
    Entitlement got = kept.entitlement();
    double price = (quote.price() - kept.paidOut() - got.capital()) / got.shares();
    return new Position(
        scaled(index, holding, got.shares(), ExDay.sequence(due, price)),
        price,
        quote.currency(),
        perUsd,
        due,
        due.stream()
            .anyMatch(
                event ->
                    event.terms() instanceof EventTerms.SpinOff spinOff
                        && !market.canValue(spinOff.spun())),
        quote.date());
  }

  private static boolean hasExDate(CorporateEvent event) {
    return switch (event.terms().type()) {
      case DIVIDEND, SPECIAL_DIVIDEND, SPLIT, BONUS, RIGHTS, SPIN_OFF -> true;
      default -> false;
    };
  }

  private Holding afterExDates(IndexId index, Holding holding, @Nullable Repricing day) {
    return day == null
        ? holding
        : scaled(
            index,
            holding,
            day.entitlement().shares(),
            ExDay.sequence(day.events(), day.quote().price()));
  }

  private Holding scaled(IndexId index, Holding holding, double shares, List<ExDay> days) {
    double kept = shares != 1 && facts.keepsWeights(index) ? ExDay.keptShares(days) / shares : 1;
    return new Holding(
        holding.security(), holding.terms().scaled(shares), holding.cappingFactor() * kept);
  }

  private static Position position(Holding holding, Valuation market) {
    Quote quote = market.quote(holding.security());
    return new Position(
        holding,
        quote.price(),
        quote.currency(),
        market.perUsd(quote.currency()),
        List.of(),
        false,
        quote.date());
  }
}

package org.indexops.calculation.levels;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/**
 * The quotes of every security that a family holds, advanced a day at a time. An ordinary day of an
 * ordinary security touches only primitive arrays; the rest goes through {@link Repricing}.
 */
public final class PriceBoard {
  /** What a day turned up, besides the moves that baskets read. */
  public record Findings(
      List<Repricing> repricings, List<PriceMove> largeMoves, List<Warning> warnings) {}

  /** Keeps a move of exactly the threshold, give or take rounding, within it. */
  private static final double ROUNDING = 1e-12;

  private final Facts facts;
  private final Prices prices;
  private final RateBoard rates;
  private final Moves moves;
  private final double largeRise;
  private final double largeFall;
  private final Map<SecurityId, Integer> slots = new HashMap<>();
  private final SecurityId[] ids;
  private final DatedValues[] closes;
  private final int[] cursor;
  private final double[] price;
  private final int[] priceDay;
  private final int[] currency;

  /** The first day from which the security may need more than a new close. */
  private final int[] eventfulFrom;

  private final boolean[] tracked;

  /** The first base date of each currency in which levels are published. */
  private final Map<CurrencyCode, LocalDate> publishedFrom = new HashMap<>();

  private int[] active = new int[0];
  private LocalDate day;

  public PriceBoard(Facts facts, Prices prices, FamilyState start) {
    this.facts = facts;
    this.prices = prices;
    day = start.date();
    rates = new RateBoard(facts.data().fx(), day, start.marks().perUsd());
    double warning = facts.threshold(Parameter.PRICE_MOVE_WARNING).doubleValue();
    double hold = facts.threshold(Parameter.PRICE_MOVE_HOLD_FACTOR).doubleValue();
    largeRise = Math.min(1 + warning, hold) + ROUNDING;
    largeFall = Math.max(1 - warning, 1 / hold) - ROUNDING;
    ids = facts.securities().ids().toArray(SecurityId[]::new);
    for (int slot = 0; slot < ids.length; slot++) {
      slots.put(ids[slot], slot);
    }
    for (IndexDefinition index : facts.family().indexes()) {
      index.currencies().stream()
          .flatMap(series -> Stream.ofNullable(series.currency()))
          .forEach(
              code ->
                  publishedFrom.merge(
                      code, index.baseDate(), BinaryOperator.minBy(Comparator.naturalOrder())));
    }
    moves = new Moves(ids.length);
    closes = new DatedValues[ids.length];
    cursor = new int[ids.length];
    price = new double[ids.length];
    priceDay = new int[ids.length];
    currency = new int[ids.length];
    eventfulFrom = new int[ids.length];
    tracked = new boolean[ids.length];
    track(FamilyState.held(start.holdings().values()), start.valuation(facts, prices));
  }

  /** Follows exactly these securities from now on. A new one starts from the given market. */
  public void track(Set<SecurityId> held, Valuation market) {
    active = held.stream().mapToInt(this::slot).sorted().toArray();
    for (int slot : active) {
      if (!tracked[slot]) {
        closes[slot] = prices.of(ids[slot]);
        mark(slot, market.quote(ids[slot]));
      }
    }
    Arrays.fill(tracked, false);
    for (int slot : active) {
      tracked[slot] = true;
    }
  }

  public Basket compile(Collection<Holding> holdings) {
    return new Basket(
        holdings.stream().mapToInt(holding -> slot(holding.security())).toArray(),
        holdings.stream().mapToDouble(Holding::indexShares).toArray(),
        moves);
  }

  /** The market at the current day's close. Valid until the next {@link #advance}. */
  public Valuation valuation() {
    return new Valuation(
        day,
        facts,
        prices,
        security ->
            Optional.ofNullable(slots.get(security)).filter(slot -> tracked[slot]).map(this::quote),
        rates.rates());
  }

  /** Today's rate, which also becomes part of the day's marks. */
  public double rate(CurrencyCode code) {
    int slot = rates.slot(code);
    return rates.today[slot];
  }

  public double previousRate(CurrencyCode code) {
    int slot = rates.slot(code);
    return rates.yesterday[slot];
  }

  public Findings advance(LocalDate next) {
    day = next;
    rates.advance(next);
    int today = (int) next.toEpochDay();
    Findings findings = new Findings(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int slot : active) {
      if (eventfulFrom[slot] <= today) {
        reprice(slot, findings);
      } else {
        roll(slot, today, findings);
      }
    }
    checkRates(findings);
    return findings;
  }

  /** A wrong rate does as much harm as a wrong price, so it has the same limits. */
  private void checkRates(Findings findings) {
    boolean[] quoted = new boolean[rates.today.length];
    for (int slot : active) {
      quoted[currency[slot]] = true;
    }
    Set<CurrencyCode> used = new TreeSet<>();
    IntStream.range(0, quoted.length)
        .filter(slot -> quoted[slot])
        .forEach(slot -> used.add(rates.currency(slot).major()));
    publishedFrom.forEach(
        (code, base) -> {
          if (base.isBefore(day)) {
            used.add(code);
          }
        });
    for (CurrencyCode code : used) {
      double factor = previousRate(code) / rate(code);
      if (factor > largeRise || factor < largeFall) {
        findings.largeMoves().add(PriceMove.ofRate(code, day, previousRate(code), rate(code)));
      }
    }
  }

  private void roll(int slot, int today, Findings findings) {
    double before = price[slot];
    int beforeDay = priceDay[slot];
    int position = closes[slot].advance(cursor[slot], today);
    if (position > cursor[slot]) {
      cursor[slot] = position;
      price[slot] = closes[slot].value(position);
      priceDay[slot] = closes[slot].epochDay(position);
    }
    double rate = rates.today[currency[slot]];
    double previousRate = rates.yesterday[currency[slot]];
    moves.initial[slot] = before / previousRate;
    moves.adjusted[slot] = price[slot] / rate;
    moves.closing[slot] = moves.adjusted[slot];
    moves.gross[slot] = 0;
    moves.net[slot] = 0;
    moves.local[slot] = rate / previousRate;
    if (price[slot] > before * largeRise || price[slot] < before * largeFall) {
      Quote after = quote(slot);
      findings
          .largeMoves()
          .add(
              new PriceMove(
                  ids[slot],
                  day,
                  new Quote(before, after.currency(), LocalDate.ofEpochDay(beforeDay)),
                  after,
                  price[slot] / before));
    }
  }

  private void reprice(int slot, Findings findings) {
    Quote before = quote(slot);
    Repricing repricing =
        Repricing.of(ids[slot], before, Valuation.of(day, facts, prices, Marks.NONE));
    Quote after = repricing.quote();
    Entitlement got = repricing.entitlement();
    double rate = rate(after.currency());
    double tax = got.dividends() + got.largeSpecials() == 0 ? 0 : withholding(ids[slot], findings);
    moves.initial[slot] =
        before.price() / previousRate(before.currency())
            - repricing.paidOut() / previousRate(after.currency());
    moves.adjusted[slot] = got.worth(after.price()) / rate;
    moves.closing[slot] = after.price() * got.shares() / rate;
    moves.gross[slot] = got.dividends() / rate;
    moves.net[slot] = (got.dividends() * (1 - tax) - got.largeSpecials() * tax) / rate;
    moves.local[slot] = rate / previousRate(after.currency());
    double factor =
        (moves.adjusted[slot] + moves.gross[slot]) * moves.local[slot] / moves.initial[slot];
    if (!repricing.stated() && (factor > largeRise || factor < largeFall)) {
      findings.largeMoves().add(new PriceMove(ids[slot], day, before, after, factor));
    }
    findings.repricings().add(repricing);
    mark(slot, after);
  }

  private double withholding(SecurityId security, Findings findings) {
    Country country = facts.describe(security, day).country();
    Double rate = facts.data().withholding().get(country);
    if (rate == null) {
      findings
          .warnings()
          .add(
              new Warning(
                  day,
                  Warning.Kind.NO_WITHHOLDING_RATE,
                  country.code(),
                  "%s has no rate in withholding, so net levels deduct no tax from its dividends."
                      .formatted(country)));
    }
    return rate == null ? 0 : rate;
  }

  private void mark(int slot, Quote quote) {
    price[slot] = quote.price();
    priceDay[slot] = (int) quote.date().toEpochDay();
    cursor[slot] = closes[slot].lastUpTo(quote.date());
    currency[slot] = rates.slot(quote.currency());
    Stream<LocalDate> nextEvent = facts.events().nextDay(ids[slot], quote.date()).stream();
    Stream<LocalDate> newCurrency =
        facts.securities().otherCurrencyFrom(ids[slot], quote.currency(), quote.date()).stream();
    eventfulFrom[slot] =
        Stream.concat(nextEvent, newCurrency)
            .mapToInt(date -> (int) date.toEpochDay())
            .min()
            .orElse(Integer.MAX_VALUE);
  }

  private Quote quote(int slot) {
    return new Quote(
        price[slot], rates.currency(currency[slot]), LocalDate.ofEpochDay(priceDay[slot]));
  }

  private int slot(SecurityId security) {
    return requireNonNull(slots.get(security));
  }
}

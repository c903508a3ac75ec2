package org.indexops.calculation.levels;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.market.ClosingPrices;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * The quotes of every security that a family holds, advanced a day at a time. An ordinary day of an
 * ordinary security touches only primitive arrays; the rest goes through {@link Repricing}, and
 * {@link DayChecks} says what is doubtful.
 */
public final class PriceBoard {
  /** What a day turned up, besides the moves that baskets read. */
  public record Findings(
      List<Repricing> repricings, List<PriceMove> largeMoves, List<Warning> warnings) {}

  private final Facts facts;
  private final Prices prices;
  private final RateBoard rates;
  private final EventTable rootTable;
  private final Moves moves;

  /** The same day by MSCI's table, for the indexes that follow it under a root that does not. */
  private final @Nullable Moves msciMoves;

  private final Map<EventTable, List<Repricing>> repricings = new EnumMap<>(EventTable.class);

  private final MoveLimits limits;
  private final Map<SecurityId, Integer> slots = new HashMap<>();
  private final SecurityId[] ids;
  private final ClosesAhead closes;
  private final double[] price;
  private final int[] priceDay;
  private final int[] currency;

  /** The first day from which the security may need more than a new close. */
  private final int[] eventfulFrom;

  /** The few quotes that the arrays cannot hold whole, by slot. */
  private final Map<Integer, Quote> adjusted = new HashMap<>();

  private final boolean[] tracked;
  private final int[] unusual;

  private int[] active = new int[0];
  private LocalDate day;
  private int lastQuotedDay;
  private LocalDate lastQuotedOn = LocalDate.EPOCH;

  public PriceBoard(Facts facts, Prices prices, FamilyState start) {
    this.facts = facts;
    this.prices = prices;
    day = start.date();
    rates = new RateBoard(facts.data().fx(), day, start.marks().perUsd());
    limits = new MoveLimits(facts);
    ids = facts.securities().ids().toArray(SecurityId[]::new);
    for (int slot = 0; slot < ids.length; slot++) {
      slots.put(ids[slot], slot);
    }

    rootTable = EventTable.ofRoot(facts.family());
    moves = new Moves(ids.length);
    msciMoves =
        facts.family().indexes().stream()
                .allMatch(index -> EventTable.of(facts.family(), index.id()) == rootTable)
            ? null
            : new Moves(ids.length);
    closes = new ClosesAhead(ids.length);
    price = new double[ids.length];
    priceDay = new int[ids.length];
    currency = new int[ids.length];
    eventfulFrom = new int[ids.length];
    tracked = new boolean[ids.length];
    unusual = new int[ids.length];
    track(FamilyState.held(start.holdings().values()), start.valuation(facts, prices));
  }

  /** Follows exactly these securities from now on. A new one starts from the given market. */
  public void track(Set<SecurityId> held, Valuation market) {
    boolean[] wanted = new boolean[ids.length];
    held.forEach(security -> wanted[slot(security)] = true);
    active = IntStream.range(0, ids.length).filter(slot -> wanted[slot]).toArray();
    for (int slot : active) {
      if (!tracked[slot]) {
        closes.follow(slot, prices.of(ids[slot]), day);
        mark(slot, market.quote(ids[slot]));
      }
    }
    System.arraycopy(wanted, 0, tracked, 0, wanted.length);
    Valuation holder = valuation().holding(held::contains);
    for (CorporateEvent spinOff : facts.events().spinOffs(day)) {
      if (held.contains(spinOff.security())) {
        mark(slot(spinOff.security()), holder.quote(spinOff.security()));
      }
    }
  }

  /** The securities whose price is from before the current day. */
  public List<SecurityId> carried() {
    int today = (int) day.toEpochDay();
    return IntStream.of(active)
        .filter(slot -> priceDay[slot] < today)
        .mapToObj(slot -> ids[slot])
        .toList();
  }

  /** In US dollars at the previous close. */
  public double openingValue(Holding holding) {
    return holding.indexShares() * moves.initial[slot(holding.security())];
  }

  /** For an index that follows its root's table of events. */
  public Basket compile(Collection<Holding> holdings) {
    return compile(holdings, rootTable);
  }

  public Basket compile(Collection<Holding> holdings, EventTable table) {
    int[] held = new int[holdings.size()];
    double[] shares = new double[held.length];
    int next = 0;
    for (Holding holding : holdings) {
      held[next] = slot(holding.security());
      shares[next++] = holding.indexShares();
    }
    return new Basket(held, shares, table == rootTable ? moves : requireNonNull(msciMoves));
  }

  /** Those of the day to which the board last advanced. */
  public List<Repricing> repricings(EventTable table) {
    return repricings.getOrDefault(table, List.of());
  }

  /** The market at the current day's close. Valid until the next {@link #advance}. */
  public Valuation valuation() {
    return valuation(rates.rates());
  }

  private Valuation valuation(Map<CurrencyCode, Double> markedRates) {
    return new Valuation(
        day,
        facts,
        prices,
        security ->
            Optional.ofNullable(slots.get(security)).filter(slot -> tracked[slot]).map(this::quote),
        markedRates);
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
    closes.advance(next, active);
    int today = (int) next.toEpochDay();
    DayChecks checks = new DayChecks(facts, limits, next);
    repricings.put(EventTable.MSCI, new ArrayList<>());
    repricings.put(rootTable, checks.findings.repricings());
    int count = rollOrdinary(today);
    if (msciMoves != null) {
      msciMoves.copy(moves);
    }
    for (int i = 0; i < count; i++) {
      int slot = unusual[i];
      if (eventfulFrom[slot] <= today) {
        reprice(slot, checks);
      } else {
        rollToLastClose(slot, checks);
      }
    }
    checks.rates(rates, this::isQuotedIn);
    return checks.findings;
  }

  private boolean isQuotedIn(int rate) {
    return IntStream.of(active).anyMatch(slot -> currency[slot] == rate);
  }

  /**
   * Takes each close that is today's and unremarkable. Lists the other securities in {@link
   * #unusual}, and returns how many they are.
   */
  private int rollOrdinary(int today) {
    int count = 0;
    for (int slot : active) {
      double before = price[slot];
      double after = closes.today(slot);
      if (eventfulFrom[slot] > today && limits.isOrdinary(before, after)) {
        price[slot] = after;
        priceDay[slot] = today;
        move(moves, slot, before, after);
      } else {
        unusual[count++] = slot;
      }
    }
    return count;
  }

  /**
   * The last close may be newer than the mark and yet not today's: some markets trade on Sunday.
   */
  private void rollToLastClose(int slot, DayChecks checks) {
    double before = price[slot];
    DatedValues own = closes.of(slot);
    int last = own.lastUpTo(day);
    if (last >= 0 && own.epochDay(last) > priceDay[slot]) {
      Quote after = new Quote(own.value(last), rates.currency(currency[slot]), own.day(last));
      checks.move(ids[slot], quote(slot), after, after.price() / before, List.of());
      price[slot] = own.value(last);
      priceDay[slot] = own.epochDay(last);
    }
    move(moves, slot, before, price[slot]);
    if (msciMoves != null) {
      move(msciMoves, slot, before, price[slot]);
    }
  }

  private void move(Moves into, int slot, double before, double after) {
    int quotedIn = currency[slot];
    into.eventful[slot] = false;
    into.initial[slot] = before / rates.yesterday[quotedIn];
    into.adjusted[slot] = after / rates.today[quotedIn];
    into.local[slot] = rates.change[quotedIn];
  }

  private void reprice(int slot, DayChecks checks) {
    Quote before = quote(slot);
    Valuation market = valuation(Map.of());
    ClosingPrices.Closing closing = new ClosingPrices(market).after(ids[slot], before);
    Repricing repricing = Repricing.of(rootTable, ids[slot], before, closing, market);
    Quote after = repricing.quote();
    record(moves, slot, before, repricing, checks);
    if (msciMoves != null) {
      Repricing byMsci = Repricing.of(EventTable.MSCI, ids[slot], before, closing, market);
      record(msciMoves, slot, before, byMsci, checks);
      repricings(EventTable.MSCI).add(byMsci);
    }
    double factor =
        (moves.adjusted[slot] + moves.gross[slot]) * moves.local[slot] / moves.initial[slot];
    if (!repricing.stated()) {
      checks.move(ids[slot], before, after, factor, repricing.events());
    }
    checks.source(ids[slot], closing);
    checks.findings.repricings().add(repricing);
    mark(slot, after);
  }

  private void record(Moves into, int slot, Quote before, Repricing repricing, DayChecks checks) {
    into.eventful[slot] = true;
    Quote after = repricing.quote();
    Entitlement got = repricing.entitlement();
    double rate = rate(after.currency());
    double tax = got.dividends() + got.largeSpecials() == 0 ? 0 : checks.withholding(ids[slot]);
    into.initial[slot] =
        before.price() / previousRate(before.currency())
            - repricing.paidOut() / previousRate(after.currency());
    into.adjusted[slot] = got.worth(after.price()) / rate;
    into.closing[slot] = after.price() * got.shares() / rate;
    into.gross[slot] = got.dividends() / rate;
    into.net[slot] = (got.dividends() * (1 - tax) - got.largeSpecials() * tax) / rate;
    into.local[slot] = rate / previousRate(after.currency());
  }

  private void mark(int slot, Quote quote) {
    price[slot] = quote.price();
    priceDay[slot] = (int) quote.date().toEpochDay();

    currency[slot] = rates.slot(quote.currency());
    adjusted.compute(slot, (same, was) -> quote.isPlain() ? null : quote);
    eventfulFrom[slot] =
        !quote.isPlain() || facts.events().suspensions().on(ids[slot], quote.date()).isPresent()
            ? Integer.MIN_VALUE
            : Math.min(
                epochDay(facts.events().nextDay(ids[slot], quote.date())),
                epochDay(
                    facts
                        .securities()
                        .otherCurrencyFrom(ids[slot], quote.currency(), quote.date())));
  }

  private static int epochDay(Optional<LocalDate> ifEver) {
    return ifEver.isPresent() ? (int) ifEver.get().toEpochDay() : Integer.MAX_VALUE;
  }

  private Quote quote(int slot) {
    Quote whole = adjusted.isEmpty() ? null : adjusted.get(slot);
    if (whole != null) {
      return whole;
    }
    // Nearly all are of one day.
    if (priceDay[slot] != lastQuotedDay) {
      lastQuotedDay = priceDay[slot];
      lastQuotedOn = LocalDate.ofEpochDay(lastQuotedDay);
    }
    return new Quote(price[slot], rates.currency(currency[slot]), lastQuotedOn);
  }

  private int slot(SecurityId security) {
    return requireNonNull(slots.get(security));
  }
}

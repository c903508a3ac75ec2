package org.indexops.calculation.overlay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.OverlayBase;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.DayReturn;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.MoveLimits;
import org.indexops.calculation.levels.PriceBoard;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.market.DayCalendar;

/**
 * One family's overlays through a stretch of closes. The parent's return comes from its members, so
 * the parent need not publish the overlay's currency.
 */
public final class OverlayCloses {

  /** One overlay after a close. */
  public record Closed(Level level, Holdings holdings) {}

  private final Facts facts;
  private final PriceBoard board;
  private final List<IndexDefinition> overlays;
  private final Map<IndexId, Level> latest = new HashMap<>();
  private final Map<IndexId, OverlayBase> bases = new HashMap<>();

  /** {@code levels} are those of the board's day. */
  public OverlayCloses(Facts facts, PriceBoard board, List<Level> levels) {
    this.facts = facts;
    this.board = board;
    overlays =
        facts.family().indexes().stream()
            .filter(index -> index.options().overlay() != null)
            .toList();
    levels.stream()
        .filter(level -> level.only() != null)
        .forEach(level -> latest.put(level.index(), level));
  }

  /**
   * Sets what the next close is reckoned from. The board must not have advanced yet. A review
   * follows its day's close, so only now are the weights after that close known.
   *
   * @param withheld days whose levels are not published
   */
  public void open(LocalDate eve, Map<IndexId, Holdings> holdings, Set<LocalDate> withheld) {
    for (IndexDefinition index : overlays) {
      if (!index.baseDate().isAfter(eve)) {
        OverlayBase base = requireNonNull(holdings.get(index.id())).overlay();
        boolean hedge = Overlays.isHedge(index);
        if (base == null || (hedge ? Overlays.rollDay(eve).equals(eve) : !withheld.contains(eve))) {
          double level =
              requireNonNull(latest.get(index.id()), "a series has a level every day")
                  .of(Overlays.variant(index));
          base = new OverlayBase(eve, level, 1, hedge ? exposures(index, holdings) : List.of());
        }
        bases.put(index.id(), base);
      }
    }
  }

  /**
   * Closes the day to which the board has advanced, parents first.
   *
   * @param earned the day's return of an index that has members
   */
  public List<Closed> close(LocalDate day, Function<IndexId, DayReturn> earned) {
    Map<IndexId, Level> previous = Map.copyOf(latest);
    List<Closed> closed = new ArrayList<>();
    for (IndexDefinition index : overlays) {
      if (index.baseDate().equals(day)) {
        // The next close starts from the rate that this one marks.
        board.rate(quotedIn(Overlays.currency(index)));
        closed.add(publish(index, day, index.baseValue(), Holdings.NONE));
      } else if (index.baseDate().isBefore(day)) {
        OverlayBase base =
            requireNonNull(bases.get(index.id()))
                .grownBy(parentFactor(index, day, previous, earned));
        closed.add(
            publish(
                index,
                day,
                new OverlayDay(index, base, day, facts.data().fx()).level(),
                Holdings.of(base)));
      }
    }
    return closed;
  }

  /** A wrong forward rate does as much harm as a wrong spot rate, so it has the same limits. */
  public List<PriceMove> largeMoves(LocalDate day, MoveLimits limits) {
    FxRates fx = facts.data().fx();
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    return overlays.stream()
        .filter(index -> bases.containsKey(index.id()))
        .flatMap(
            index ->
                new OverlayDay(index, requireNonNull(bases.get(index.id())), day, fx)
                    .currencies().stream())
        .distinct()
        .sorted()
        .flatMap(
            currency ->
                limits
                    .judgeForward(
                        currency,
                        day,
                        fx.oneMonthForward().perUsd(currency, eve),
                        fx.oneMonthForward().perUsd(currency, day))
                    .stream())
        .toList();
  }

  private Closed publish(IndexDefinition index, LocalDate day, double figure, Holdings holdings) {
    Level level =
        Level.single(index.id(), day, Overlays.currency(index), Overlays.variant(index), figure);
    latest.put(index.id(), level);
    return new Closed(level, holdings);
  }

  /** The parent's level over its previous one, in the overlay's currency and variant. */
  private double parentFactor(
      IndexDefinition index,
      LocalDate day,
      Map<IndexId, Level> previous,
      Function<IndexId, DayReturn> earned) {
    IndexId parent = requireNonNull(index.parent());
    SeriesCurrency series = Overlays.currency(index);
    Variant variant = Overlays.variant(index);
    Level before = previous.get(parent);
    if (before == null) {
      CurrencyCode currency = quotedIn(series);
      return earned
          .apply(parent)
          .after(
              new Level(parent, day, series, 1, 1, 1, null),
              day,
              board.rate(currency),
              board.previousRate(currency))
          .of(variant);
    }
    double own =
        before.of(variant) == 0
            ? 1
            : requireNonNull(latest.get(parent)).of(variant) / before.of(variant);
    return own * (change(series) / change(before.currency()));
  }

  private double change(SeriesCurrency series) {
    return board.rate(quotedIn(series)) / board.previousRate(quotedIn(series));
  }

  private static CurrencyCode quotedIn(SeriesCurrency series) {
    return Objects.requireNonNullElse(series.currency(), CurrencyCode.USD);
  }

  /** At the prices and rates on which the close was published. Pence count as pounds. */
  private List<OverlayBase.Exposure> exposures(
      IndexDefinition hedge, Map<IndexId, Holdings> holdings) {
    Valuation market = board.valuation();
    CurrencyCode own = Overlays.hedgedInto(hedge);
    double ownPerUsd = majorPerUsd(market, quotedIn(Overlays.currency(hedge)));
    SortedMap<CurrencyCode, OverlayBase.Exposure> sold = new TreeMap<>();
    requireNonNull(holdings.get(Overlays.underlying(hedge, facts.family().indexes()).id()))
        .weights(market)
        .forEach(
            (security, weight) -> {
              CurrencyCode quoted = market.quote(security).currency();
              if (weight > 0 && !quoted.major().equals(own)) {
                sold.merge(
                    quoted.major(),
                    new OverlayBase.Exposure(
                        quoted.major(), weight, majorPerUsd(market, quoted) / ownPerUsd),
                    (sum, more) ->
                        new OverlayBase.Exposure(
                            sum.currency(), sum.weight() + more.weight(), sum.spot()));
              }
            });
    return List.copyOf(sold.values());
  }

  private static double majorPerUsd(Valuation market, CurrencyCode unit) {
    return market.perUsd(unit) / unit.unitsPerMajor();
  }
}

package org.indexops.calculation.overlay;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.OverlayBase;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.market.DayCalendar;

/**
 * The terms of one overlay's formula on one day.
 *
 * @param base with the parent's growth up to that day
 */
public record OverlayDay(IndexDefinition index, OverlayBase base, LocalDate day, FxRates fx) {

  private static final double DAYS_A_YEAR = 365;

  /**
   * One currency that a hedge sold forward. Rates are in units per the overlay's currency.
   *
   * @param oddDaysForward for delivery on the month's last business day
   */
  public record Leg(
      CurrencyCode currency,
      double weight,
      double baseSpot,
      double baseForward,
      double spot,
      double forward,
      double oddDaysForward) {

    /** As a fraction of the base level, if all of it is hedged. */
    public double gain() {
      return weight * baseSpot * (1 / baseForward - 1 / oddDaysForward);
    }
  }

  /**
   * A rate of an earlier day that stands in for a missing one.
   *
   * @param weight the part of the index that rests on it
   * @param isNew the day before had its own, or did not need it
   */
  public record CarriedRate(
      CurrencyCode currency, boolean forward, LocalDate last, double weight, boolean isNew) {}

  /** Empty for an index with members, and for an overlay up to its base date. */
  public static Optional<OverlayDay> of(
      IndexDefinition index, Map<IndexId, Holdings> afterClose, LocalDate day, FxRates fx) {
    return Optional.ofNullable(afterClose.getOrDefault(index.id(), Holdings.NONE).overlay())
        .map(base -> new OverlayDay(index, base, day, fx));
  }

  public double level() {
    return Math.max(0, base.level() * base.growth() + points());
  }

  /** What the decrement or the hedge adds to the parent's move since the base, in index points. */
  public double points() {
    Overlay.Formula formula = Overlays.of(index).formula();
    if (formula instanceof Overlay.Decrement decrement) {
      return -base.level() * decrement.rate() * daysSinceBase() / DAYS_A_YEAR;
    }
    if (formula instanceof Overlay.DecrementPoints decrement) {
      return -decrement.points() * daysSinceBase() / DAYS_A_YEAR;
    }
    double gain = 0;
    for (Leg leg : legs()) {
      gain += leg.gain();
    }
    return base.level() * ((Overlay.Hedge) formula).ratio() * gain;
  }

  /** Calendar days. */
  public long daysSinceBase() {
    return ChronoUnit.DAYS.between(base.date(), day);
  }

  /** Calendar days to the month's last business day. */
  public long daysToRoll() {
    return ChronoUnit.DAYS.between(day, Overlays.rollDay(day));
  }

  /** None for a decrement. Throws {@link BadDataException} if a forward rate is lacking. */
  public List<Leg> legs() {
    FxRates forwards = fx.oneMonthForward();
    for (CurrencyCode currency : currencies()) {
      if (!forwards.has(currency, base.date())) {
        throw new BadDataException(
            "There is no %s forward rate on or before %s, when %s hedges it. Add one to forwards."
                .formatted(currency, base.date(), index.id()));
      }
    }
    return base.exposures().stream()
        .map(
            sold -> {
              double spot = cross(fx, sold.currency(), day);
              double forward = cross(forwards, sold.currency(), day);
              return new Leg(
                  sold.currency(),
                  sold.weight(),
                  sold.spot(),
                  cross(forwards, sold.currency(), base.date()),
                  spot,
                  forward,
                  spot + (forward - spot) * daysToRoll() / day.lengthOfMonth());
            })
        .toList();
  }

  /** Those whose rates per US dollar a hedge reads: the ones that it sold, and its own. */
  public List<CurrencyCode> currencies() {
    return base.exposures().isEmpty()
        ? List.of()
        : Stream.concat(
                base.exposures().stream().map(OverlayBase.Exposure::currency),
                Stream.of(Overlays.hedgedInto(index)))
            .filter(currency -> !currency.equals(CurrencyCode.USD))
            .sorted()
            .toList();
  }

  /**
   * Of the rates that the overlay reads and its parent need not: a hedge's, on its first day also
   * the forwards at which it sold, and that of a currency in which the parent is not published.
   */
  public List<CarriedRate> carried(Family family) {
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    boolean first = eve.equals(base.date()) && Overlays.isHedge(index);
    boolean launched = eve.equals(index.baseDate());
    CurrencyCode own = Overlays.currency(index).currency();
    SortedMap<CurrencyCode, Double> weights = new TreeMap<>();
    base.exposures().forEach(sold -> weights.put(sold.currency(), sold.weight()));
    if (own != null && !weights.isEmpty()) {
      weights.put(
          own.major(), base.exposures().stream().mapToDouble(OverlayBase.Exposure::weight).sum());
    } else if (own != null
        && !Overlays.chain(index, family.indexes())
            .get(1)
            .currencies()
            .contains(Overlays.currency(index))) {
      weights.put(own.major(), 1.0);
    }
    List<CarriedRate> carried = new ArrayList<>();
    weights.forEach(
        (currency, weight) -> {
          fx.carriedFrom(currency, day)
              .ifPresent(
                  last ->
                      carried.add(
                          new CarriedRate(
                              currency, false, last, weight, launched || !last.isBefore(eve))));
          if (!base.exposures().isEmpty()) {
            (first ? Stream.of(eve, day) : Stream.of(day))
                .flatMap(due -> fx.oneMonthForward().carriedFrom(currency, due).stream())
                .distinct()
                .forEach(
                    last ->
                        carried.add(
                            new CarriedRate(
                                currency, true, last, weight, first || !last.isBefore(eve))));
          }
        });
    return carried;
  }

  private double cross(FxRates rates, CurrencyCode currency, LocalDate on) {
    return rates.perUsd(currency, on) / rates.perUsd(Overlays.hedgedInto(index), on);
  }
}

package org.indexops.calculation.reconcile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.reconcile.Discrepancy.Cause;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * Splits the gap between two lists of constituents by security and cause.
 *
 * <p>A member's value is shares × FIF × capping factor × price ÷ rate. Ours are replaced by theirs
 * in that order, and each step's change of value is that cause's size. A price or a rate moves the
 * level by all of its size, and so do shares on their ex-date. Any other holding is offset by the
 * divisor, and moves the level only as far as its return differs from the index's.
 */
final class Attribution {
  /** Figures closer than this, relatively, are one figure printed twice. */
  private static final double SAME = 1e-6;

  /**
   * Weights are taken to be rounded to no fewer decimal places than 4.15% has, and no more than
   * six.
   */
  private static final int FEWEST_PLACES = 4;

  private static final int MOST_PLACES = 6;

  private record Figure(Cause item, double ours, double theirs) {}

  /** A discrepancy whose size is still in US dollars. */
  private record Gap(SecurityId security, Figure figure, @Nullable Double usd) {}

  private record Ratio(double value, double weight) {}

  private final Map<SecurityId, AroundClose.Position> ours = new TreeMap<>();
  private final Map<SecurityId, OtherConstituent> theirs = new TreeMap<>();
  private final MarketDay market;
  private final Basis basis;
  private final boolean sharesAfterFif;
  private final double total;
  private final double scale;

  Attribution(
      List<AroundClose.Position> members,
      List<OtherConstituent> others,
      MarketDay market,
      Basis basis,
      boolean sharesAfterFif) {
    this.market = market;
    this.basis = basis;
    this.sharesAfterFif = sharesAfterFif;
    members.forEach(member -> ours.put(member.holding().security(), member));
    others.stream()
        .filter(row -> !Objects.equals(row.shares(), 0.0))
        .forEach(row -> theirs.put(row.security(), row));
    total = members.stream().mapToDouble(AroundClose.Position::usd).sum();
    List<Ratio> ratios = new ArrayList<>();
    forEachCommon(
        (member, row) -> {
          if (row.shares() != null && ourShares(member, row) > 0) {
            ratios.add(new Ratio(row.shares() / ourShares(member, row), member.usd()));
          }
        });
    scale =
        ratios.stream().anyMatch(ratio -> same(ratio.value(), 1)) ? 1 : median(ratios).orElse(1.0);
  }

  int theirCount() {
    return theirs.size();
  }

  double scale() {
    return scale;
  }

  List<Discrepancy> discrepancies() {
    List<Gap> gaps = new ArrayList<>();
    Map<SecurityId, Double> implied = new HashMap<>();
    List<Ratio> weights = new ArrayList<>();
    forEachCommon(
        (member, row) -> {
          List<Figure> figures = figures(member, row);
          for (int step = 0; step < figures.size(); step++) {
            Figure figure = figures.get(step);
            if (!same(figure.ours(), figure.theirs())) {
              gaps.add(
                  new Gap(row.security(), figure, value(figures, step + 1) - value(figures, step)));
            }
          }
          double value = value(figures, figures.size());
          implied.put(row.security(), value);
          if (row.weight() != null && row.weight() > 0 && value > 0) {
            weights.add(new Ratio(value / row.weight(), member.usd()));
          }
        });
    double theirTotal = median(weights).orElse(total);
    double rounding = lastDigitOfWeights();
    theirs.forEach(
        (security, row) -> {
          Double value = implied.get(security);
          Double weight = row.weight();
          if (value == null) {
            gaps.add(
                new Gap(
                    security, new Figure(Cause.MEMBERSHIP, 0, 1), outsiderValue(row, theirTotal)));
          } else if (weight != null && Math.abs(weight * theirTotal - value) > rounding * total) {
            gaps.add(
                new Gap(
                    security,
                    new Figure(
                        Cause.WEIGHT, requireNonNull(ours.get(security)).usd() / total, weight),
                    weight * theirTotal - value));
          }
        });
    ours.forEach(
        (security, member) -> {
          if (!theirs.containsKey(security)) {
            gaps.add(new Gap(security, new Figure(Cause.MEMBERSHIP, 1, 0), -member.usd()));
          }
        });
    return sized(gaps);
  }

  private double lastDigitOfWeights() {
    int places =
        theirs.values().stream()
            .flatMap(row -> Stream.ofNullable(row.weight()))
            .mapToInt(weight -> BigDecimal.valueOf(weight).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return Math.pow(10, -Math.min(MOST_PLACES, Math.max(FEWEST_PLACES, places)));
  }

  private List<Discrepancy> sized(List<Gap> gaps) {
    double opening =
        ours.values().stream()
            .mapToDouble(
                member ->
                    member.usd() * market.openingRatio(member.holding().security()).orElse(1.0))
            .sum();
    // Their opening value, grown at our return: what their closing value is measured against.
    double expected =
        total + gaps.stream().mapToDouble(gap -> offset(gap, opening).orElse(0.0)).sum();
    return gaps.stream()
        .map(
            gap -> {
              Double usd = gap.usd();
              boolean known = usd != null && total > 0 && expected > 0;
              return new Discrepancy(
                  gap.security(),
                  gap.figure().item(),
                  gap.figure().ours(),
                  gap.figure().theirs(),
                  eventOf(gap),
                  usd == null || total == 0 ? null : usd / total * Tolerance.PER_UNIT,
                  usd == null || !known
                      ? null
                      : offset(gap, opening)
                          .map(offset -> (usd - offset) / expected * Tolerance.PER_UNIT)
                          .orElse(null));
            })
        .sorted(
            Comparator.comparingDouble(Discrepancy::magnitude)
                .reversed()
                .thenComparing(Discrepancy::security))
        .toList();
  }

  /** The part of a gap that their divisor takes up, if that can be known. */
  private Optional<Double> offset(Gap gap, double opening) {
    Cause item = gap.figure().item();
    Double usd = gap.usd();
    if (usd == null || opening == 0) {
      return Optional.empty();
    } else if (item == Cause.PRICE
        || item == Cause.RATE
        || (item == Cause.SHARES && market.goesExToday(eventOf(gap)))) {
      return Optional.of(0.0);
    }
    return basis == Basis.AFTER_CLOSE
        ? Optional.of(usd)
        : market.openingRatio(gap.security()).map(ratio -> usd * ratio * total / opening);
  }

  private @Nullable CorporateEvent eventOf(Gap gap) {
    return market.eventBehind(gap.security(), gap.figure().item()).orElse(null);
  }

  private List<Figure> figures(AroundClose.Position member, OtherConstituent row) {
    Holding held = member.holding();
    double shares = ourShares(member, row);
    double fif = sharesAfterFif ? 1 : held.terms().fif().value().doubleValue();
    double capping = sharesAfterFif && row.cappingFactor() == null ? 1 : held.cappingFactor();
    CurrencyCode unit = requireNonNullElse(row.currency(), member.currency());
    double price = member.price();
    double perUsd = member.perUsd();
    if (unit.major().equals(member.currency().major())) {
      double units = (double) member.currency().unitsPerMajor() / unit.unitsPerMajor();
      price = row.price() == null ? price : row.price() * units;
      perUsd = row.perUsd() == null ? perUsd : row.perUsd() * units;
    } else if (row.price() != null) {
      // Their rate for the security's own currency is inside such a price, and cannot be told from
      // it.
      price = row.price() / theirRate(row, unit) * perUsd;
    }
    return List.of(
        new Figure(Cause.SHARES, shares, row.shares() == null ? shares : row.shares() / scale),
        new Figure(Cause.FIF, fif, requireNonNullElse(row.fif(), fif)),
        new Figure(Cause.CAPPING, capping, requireNonNullElse(row.cappingFactor(), capping)),
        new Figure(Cause.PRICE, member.price(), price),
        new Figure(Cause.RATE, member.perUsd(), perUsd));
  }

  private double theirRate(OtherConstituent row, CurrencyCode unit) {
    return row.perUsd() != null ? row.perUsd() : market.fx().perUsd(unit, market.day());
  }

  private double ourShares(AroundClose.Position member, OtherConstituent row) {
    Holding held = member.holding();
    if (!sharesAfterFif) {
      return held.terms().shares();
    }
    return row.cappingFactor() == null ? held.indexShares() : held.terms().floatShares();
  }

  /** With the first few figures theirs, and the rest ours. */
  private static double value(List<Figure> figures, int replaced) {
    double value = 1;
    for (int step = 0; step < figures.size(); step++) {
      Figure figure = figures.get(step);
      double taken = step < replaced ? figure.theirs() : figure.ours();
      value *= figure.item() == Cause.RATE ? 1 / taken : taken;
    }
    return value;
  }

  private @Nullable Double outsiderValue(OtherConstituent row, double theirTotal) {
    if (row.weight() != null) {
      return row.weight() * theirTotal;
    }
    Double price = market.closing().get(row.security());
    if (row.price() != null && row.perUsd() != null) {
      price = row.price() / row.perUsd();
    } else if (row.price() != null
        && row.currency() != null
        && market.fx().has(row.currency(), market.day())) {
      price = row.price() / theirRate(row, row.currency());
    }
    return price == null || row.shares() == null
        ? null
        : row.shares()
            / scale
            * requireNonNullElse(row.fif(), 1.0)
            * requireNonNullElse(row.cappingFactor(), 1.0)
            * price;
  }

  private void forEachCommon(BiConsumer<AroundClose.Position, OtherConstituent> action) {
    theirs.forEach(
        (security, row) -> {
          AroundClose.Position member = ours.get(security);
          if (member != null) {
            action.accept(member, row);
          }
        });
  }

  private static Optional<Double> median(List<Ratio> ratios) {
    double left = ratios.stream().mapToDouble(Ratio::weight).sum() / 2;
    for (Ratio ratio : ratios.stream().sorted(Comparator.comparingDouble(Ratio::value)).toList()) {
      left -= ratio.weight();
      if (left <= 0) {
        return Optional.of(ratio.value());
      }
    }
    return Optional.empty();
  }

  private static boolean same(double one, double other) {
    return Math.abs(one - other) <= SAME * Math.max(one, other);
  }
}

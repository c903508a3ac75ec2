package org.indexops.calculation.privateassets.publication;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.Contributors;
import org.indexops.calculation.privateassets.disclosure.Disclosure;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.jspecify.annotations.Nullable;

/**
 * Enterprise value, allocation, gearing and revaluation (sections 4.8 and 4.9).
 *
 * <p>They are given for the publication's own quarter only. An amount restated for a late portfolio
 * would show that portfolio's value as the difference.
 */
record MarketInformation(Universe universe, Quarter quarter, ConfidentialityRule rule) {

  /** Of the assets that report it, the sum of some amount and of their enterprise values. */
  private static final class Ratio {
    final Contributors contributors;
    double amount;
    double enterpriseValue;

    Ratio(int portfolios) {
      contributors = new Contributors(portfolios);
    }
  }

  /** What an asset adds to a numerator; null if it did not report it. */
  private interface Numerator {
    @Nullable Double of(AssetHistory history, AssetValuation row, double enterpriseValue);
  }

  /** A measure that no asset reports has no rows. */
  List<MarketFigure> figures() {
    Map<PrivateSegment, Ratio> values = sums((history, row, value) -> value);
    Ratio global = values.get(PrivateSegment.GLOBAL);
    if (global == null) {
      return List.of();
    }
    Disclosure amounts = disclosure(values, segment -> Optional.empty());
    Disclosure shares =
        disclosure(
            values,
            segment ->
                amounts
                    .objection(segment)
                    .or(
                        () ->
                            amounts
                                .objection(PrivateSegment.GLOBAL)
                                .map(reason -> Withheld.COMPLEMENTARY)));
    List<MarketFigure> figures = new ArrayList<>();
    figures.addAll(rows(MarketFigure.Measure.ENTERPRISE_VALUE, values, amounts, sum -> sum.amount));
    figures.addAll(
        rows(
            MarketFigure.Measure.ALLOCATION,
            values,
            shares,
            sum -> sum.amount / global.amount * 100));
    figures.addAll(
        ratios(MarketFigure.Measure.GEARING, (history, row, value) -> row.grossDebt(), amounts));
    if (universe.members().stream()
        .flatMap(member -> inQuarter(member.history()))
        .anyMatch(row -> row.revalued() != null)) {
      figures.addAll(
          ratios(
              MarketFigure.Measure.REVALUATION,
              (history, row, value) ->
                  inQuarter(history).anyMatch(any -> Objects.equals(any.revalued(), true))
                      ? value
                      : 0,
              amounts));
    }
    return figures;
  }

  /**
   * The ratios of a total and its parts would give the parts' weights, so a ratio is withheld
   * wherever the amount is.
   */
  private List<MarketFigure> ratios(
      MarketFigure.Measure measure, Numerator numerator, Disclosure amounts) {
    Map<PrivateSegment, Ratio> sums = sums(numerator);
    return sums.isEmpty()
        ? List.of()
        : rows(
            measure,
            sums,
            disclosure(sums, amounts::objection),
            sum -> sum.amount / sum.enterpriseValue * 100);
  }

  private List<MarketFigure> rows(
      MarketFigure.Measure measure,
      Map<PrivateSegment, Ratio> sums,
      Disclosure disclosure,
      ToDoubleFunction<Ratio> figure) {
    return universe.series().stream()
        .map(
            segment ->
                disclosure
                    .objection(segment)
                    .map(reason -> new MarketFigure(segment, measure, null, reason))
                    .orElseGet(
                        () ->
                            new MarketFigure(
                                segment,
                                measure,
                                figure.applyAsDouble(requireNonNull(sums.get(segment))),
                                null)))
        .toList();
  }

  private Disclosure disclosure(
      Map<PrivateSegment, Ratio> sums, Function<PrivateSegment, Optional<Withheld>> already) {
    Disclosure disclosure =
        new Disclosure(
            rule,
            sums.entrySet().stream()
                .collect(
                    Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().contributors)));
    sums.keySet()
        .forEach(
            segment ->
                already.apply(segment).ifPresent(reason -> disclosure.withhold(segment, reason)));
    disclosure.protect(universe.trees(), segment -> true);
    return disclosure;
  }

  private Map<PrivateSegment, Ratio> sums(Numerator numerator) {
    Map<PrivateSegment, Ratio> sums = new HashMap<>();
    for (Universe.Member member : universe.members()) {
      AssetValuation row = member.history().heldAt(quarter.lastMonth()).orElse(null);
      Double value = row == null ? null : row.enterpriseValue();
      if (row == null || value == null || value == 0) {
        continue;
      }
      Double amount = numerator.of(member.history(), row, value);
      if (amount == null) {
        continue;
      }
      double rate = universe.conversion().factor(member.history().asset(), quarter.lastMonth());
      for (PrivateSegment segment : member.segments()) {
        Ratio sum = sums.computeIfAbsent(segment, key -> new Ratio(universe.portfolios()));
        sum.contributors.add(member.portfolio(), row.equity() * rate, value * rate, true);
        sum.amount += amount * rate;
        sum.enterpriseValue += value * rate;
      }
    }
    return sums;
  }

  private Stream<AssetValuation> inQuarter(AssetHistory history) {
    return history.rows().stream().filter(row -> Quarter.of(row.month()).equals(quarter));
  }
}

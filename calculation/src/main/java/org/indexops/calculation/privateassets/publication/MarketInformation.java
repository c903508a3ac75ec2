package org.indexops.calculation.privateassets.publication;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.AssetAmount;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.Differencing;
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
    double amount;
    double enterpriseValue;
  }

  /**
   * A measure's sums, with who is behind the enterprise values, the amounts, and their differences.
   */
  private record Tally(
      Map<PrivateSegment, Ratio> sums,
      List<AssetAmount> whole,
      List<AssetAmount> part,
      List<AssetAmount> rest,
      List<AssetAmount> unreported) {}

  /** What an asset adds to a numerator; null if it did not report it. */
  private interface Numerator {
    @Nullable Double of(AssetHistory history, AssetValuation row, double enterpriseValue);
  }

  /** A measure that no asset reports has no rows. */
  List<MarketFigure> figures() {
    Tally tally = tally((history, row, value) -> value);
    Map<PrivateSegment, Ratio> values = tally.sums();
    Ratio global = values.get(PrivateSegment.GLOBAL);
    if (global == null) {
      return List.of();
    }
    Disclosure amounts = disclosure(List.of(tally.whole()), segment -> Optional.empty());
    Disclosure shares =
        disclosure(
            List.of(tally.whole()),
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
   * wherever the amount is. And a ratio times the enterprise value splits it into two more amounts,
   * such as what was revalued and what was not, so each of those must be confidential too.
   */
  private List<MarketFigure> ratios(
      MarketFigure.Measure measure, Numerator numerator, Disclosure amounts) {
    Tally tally = tally(numerator);
    Map<PrivateSegment, Ratio> sums = tally.sums();
    Set<PrivateSegment> revealing = sums.isEmpty() ? Set.of() : revealing(tally.unreported());
    return sums.isEmpty()
        ? List.of()
        : rows(
            measure,
            sums,
            disclosure(
                List.of(tally.whole(), tally.part(), tally.rest()),
                segment ->
                    amounts
                        .objection(segment)
                        .or(
                            () ->
                                Optional.of(Withheld.COMPLEMENTARY)
                                    .filter(reason -> revealing.contains(segment)))),
            sum -> sum.amount / sum.enterpriseValue * 100);
  }

  /**
   * The weights that ratios give are those of the assets that report the numerator, and the
   * enterprise value less those is the value of the assets that do not. Global's ratio alone gives
   * no weight, so only its parts are given up.
   */
  private Set<PrivateSegment> revealing(List<AssetAmount> unreported) {
    Disclosure disclosure = new Disclosure(new Differencing(rule), List.of(unreported));
    disclosure.leaveOut(PrivateSegment.GLOBAL);
    disclosure.protect(segment -> true);
    return unreported.stream()
        .flatMap(asset -> asset.segments().stream())
        .filter(segment -> !segment.equals(PrivateSegment.GLOBAL))
        .filter(segment -> disclosure.objection(segment).isPresent())
        .collect(Collectors.toSet());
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
      List<List<AssetAmount>> amounts, Function<PrivateSegment, Optional<Withheld>> already) {
    Disclosure disclosure = new Disclosure(new Differencing(rule), amounts);
    disclosure.withhold(already);
    disclosure.protect(segment -> true);
    return disclosure;
  }

  private Tally tally(Numerator numerator) {
    Tally tally =
        new Tally(
            new HashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (Universe.Member member : universe.members()) {
      AssetValuation row = member.history().heldAt(quarter.lastMonth()).orElse(null);
      Double value = row == null ? null : row.enterpriseValue();
      if (row == null || value == null || value == 0) {
        continue;
      }
      Double amount = numerator.of(member.history(), row, value);
      double rate = universe.conversion().factor(member.history().asset(), quarter.lastMonth());
      if (amount == null) {
        contribute(tally.unreported(), member, row.equity() * rate, value * rate);
        continue;
      }
      for (PrivateSegment segment : member.segments()) {
        Ratio sum = tally.sums().computeIfAbsent(segment, key -> new Ratio());
        sum.amount += amount * rate;
        sum.enterpriseValue += value * rate;
      }
      double part = amount * rate;
      double rest = (value - amount) * rate;
      contribute(tally.whole(), member, row.equity() * rate, value * rate);
      contribute(tally.part(), member, part, part);
      contribute(tally.rest(), member, rest, rest);
    }
    return tally;
  }

  private static void contribute(
      List<AssetAmount> amounts, Universe.Member member, double equity, double amount) {
    if (amount > 0) {
      amounts.add(new AssetAmount(member.segments(), member.portfolio(), 1, equity, amount));
    }
  }

  private Stream<AssetValuation> inQuarter(AssetHistory history) {
    return history.rows().stream().filter(row -> Quarter.of(row.month()).equals(quarter));
  }
}

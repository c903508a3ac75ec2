package org.indexops.calculation.privateassets.publication;

import static java.util.Objects.requireNonNull;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.Differencing;
import org.indexops.calculation.privateassets.disclosure.Disclosure;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.jspecify.annotations.Nullable;

/**
 * Calculates a private infrastructure index: every series, from its base period to a quarter's end.
 */
public record PrivateIndex(IndexDefinition definition) {

  /** The whole history, from what is now known (section 4.10). */
  public Publication calculate(Dataset data) {
    return calculate(data, null, List.of());
  }

  /**
   * Once the index is frozen: the last publication's months as they stand, then the new ones.
   *
   * @param vintages the data that gave the frozen months, oldest first. Portfolios are ranked on
   *     the returns that they then had, and a span with a month that none gave has no percentiles
   */
  public Publication extend(Publication frozen, Iterable<DataVintage> vintages, Dataset data) {
    return calculate(data, frozen, vintages);
  }

  /** Without the frozen months' data, and so without percentiles for a span that has one. */
  public Publication extend(Publication frozen, Dataset data) {
    return extend(frozen, List.of(), data);
  }

  /**
   * The month at whose end a series stands at its base value (section 3.1), and never before the
   * index's own base date.
   */
  public YearMonth basePeriod(PrivateSegment segment) {
    YearMonth methodology =
        segment.equals(PrivateSegment.COMMUNICATION)
            ? YearMonth.of(whole(Parameter.PRIVATE_COMMUNICATION_BASE_YEAR), Month.DECEMBER)
            : YearMonth.of(whole(Parameter.PRIVATE_BASE_YEAR), Month.MARCH);
    return Collections.max(
        List.of(
            methodology,
            YearMonth.from(definition.baseDate()),
            YearMonth.of(whole(Parameter.PRIVATE_BASE_YEAR), Month.MARCH)));
  }

  private Publication calculate(
      Dataset data, @Nullable Publication frozen, Iterable<DataVintage> vintages) {
    Universe universe = Universe.of(data);
    SortedMap<PrivateSegment, SeriesChain> chains = new TreeMap<>();
    Function<PrivateSegment, SeriesChain> start =
        segment -> new SeriesChain(segment, definition.baseValue());
    universe.series().forEach(segment -> chains.computeIfAbsent(segment, start));
    if (frozen != null) {
      frozen.months().forEach(row -> chains.computeIfAbsent(row.segment(), start).add(row));
    }
    PortfolioRanking ranking = new PortfolioRanking();
    for (DataVintage vintage : vintages) {
      Universe then = Universe.of(vintage.data());
      Quarter quarter = vintage.data().quarter();
      months(vintage.frozen() ? quarter.firstMonth() : null, quarter)
          .forEach(month -> ranking.add(month, then, then.month(month).sums()));
    }
    Differencing differencing = new Differencing(rule());
    for (YearMonth month :
        months(frozen == null ? null : frozen.quarter().next().firstMonth(), data.quarter())) {
      Universe.Month terms = universe.month(month);
      ranking.add(month, universe, terms.sums());
      link(month, terms.sums(), new Disclosure(differencing, List.of(terms.equity())), chains);
    }
    List<Performance> performance = new ArrayList<>();
    chains.forEach(
        (segment, chain) -> {
          for (ReturnSpan horizon : ReturnSpan.values()) {
            int months = horizon.months(chain.unbroken());
            if (months > 0 && months <= chain.unbroken()) {
              Quartiles quartiles =
                  ranking.quartiles(
                      segment, months, whole(Parameter.PRIVATE_PERCENTILE_PORTFOLIOS));
              performance.add(
                  new Performance(segment, horizon, months, chain.rate(months), quartiles));
            }
          }
        });
    return new Publication(
        data.quarter(),
        data.day(),
        frozen != null,
        universe.conversion().currency(),
        chains.values().stream().flatMap(chain -> chain.rows().stream()).toList(),
        performance,
        new MarketInformation(universe, data.quarter(), rule()).figures());
  }

  /** The months after the base period, up to a quarter's end and not before {@code from}. */
  private List<YearMonth> months(@Nullable YearMonth from, Quarter last) {
    return Stream.iterate(
            basePeriod(PrivateSegment.GLOBAL).plusMonths(1),
            month -> !month.isAfter(last.lastMonth()),
            month -> month.plusMonths(1))
        .filter(month -> from == null || !month.isBefore(from))
        .toList();
  }

  private void link(
      YearMonth month,
      Map<PrivateSegment, MonthSums> sums,
      Disclosure disclosure,
      Map<PrivateSegment, SeriesChain> chains) {
    sums.forEach(
        (segment, sum) -> {
          if (!sum.hasReturn()) {
            disclosure.withhold(segment, Withheld.NO_CAPITAL);
          }
          if (!month.isAfter(basePeriod(segment))) {
            disclosure.leaveOut(segment);
          }
        });
    // The standard series' returns answer to the methodology's rule alone.
    disclosure.protect(segment -> !segment.isStandard());
    chains.forEach(
        (segment, chain) -> {
          if (month.isAfter(basePeriod(segment))) {
            disclosure
                .objection(segment)
                .ifPresentOrElse(
                    reason -> chain.withhold(month, reason),
                    () -> chain.publish(month, requireNonNull(sums.get(segment))));
          }
        });
  }

  private ConfidentialityRule rule() {
    return ConfidentialityRule.of(definition.thresholds());
  }

  private int whole(Parameter parameter) {
    return definition.thresholds().value(parameter).intValueExact();
  }
}

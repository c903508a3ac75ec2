package org.indexops.reports.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.security.SecurityId;

/**
 * One index over the period of its section.
 *
 * @param parent its parent's same series, if it has one
 * @param weights on the last day; empty if it has no members
 */
record ReportColumn(
    String label,
    SimulatedIndex index,
    SeriesCurrency currency,
    Variant variant,
    Performance performance,
    Optional<Performance> parent,
    NavigableMap<LocalDate, Double> turnover,
    Map<SecurityId, Double> weights) {
  private static final List<String> COLOURS = List.of("#17507f", "#c2601a");

  /**
   * One index, or two that overlap, over the days that all have. Where they can, they share a
   * variant and a currency, which is one that their parents have too.
   */
  static List<ReportColumn> of(List<SimulatedIndex> indexes) {
    LocalDate from =
        indexes.stream().map(SimulatedIndex::firstDay).max(Comparator.naturalOrder()).orElseThrow();
    LocalDate to =
        indexes.stream().map(SimulatedIndex::lastDay).min(Comparator.naturalOrder()).orElseThrow();
    List<SimulatedIndex> parents =
        indexes.stream().flatMap(index -> index.parent().stream()).toList();
    Optional<SeriesCurrency> shared =
        indexes.get(0).definition().currencies().stream()
            .filter(currency -> allHave(indexes, currency))
            .min(Comparator.comparing(currency -> !allHave(parents, currency)));
    Variant wanted =
        indexes.stream()
            .filter(index -> !index.hasMembers())
            .map(SimulatedIndex::variant)
            .findFirst()
            .orElse(Variant.GROSS);
    List<ReportColumn> columns = new ArrayList<>();
    for (SimulatedIndex index : indexes) {
      SeriesCurrency currency = shared.orElse(index.definition().currencies().get(0));
      Variant variant = index.hasMembers() ? wanted : index.variant();
      columns.add(
          new ReportColumn(
              indexes.size() == 1 ? "Index" : index.side(),
              index,
              currency,
              variant,
              index.series(currency, variant).orElseThrow().between(from, to),
              index
                  .parent()
                  .flatMap(parent -> parent.series(currency, variant))
                  .map(series -> series.between(from, to)),
              index.hasMembers() ? index.turnover().subMap(from, false, to, true) : new TreeMap<>(),
              index.weights(to)));
    }
    return columns;
  }

  /** Of the first or the second column. */
  static String colour(int position) {
    return COLOURS.get(position);
  }

  /** Such as {@code gross return in USD}. */
  String series() {
    return "%s return in %s"
        .formatted(
            variant.code(), currency.equals(SeriesCurrency.LOCAL) ? "local currencies" : currency);
  }

  OptionalDouble trackingError() {
    return parent.map(performance::trackingError).orElseGet(OptionalDouble::empty);
  }

  /** A postponed part counts with its review. */
  OptionalDouble meanTurnover() {
    long reviews = index.reviewDays().stream().filter(turnover::containsKey).count();
    return reviews == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(turnover.values().stream().mapToDouble(value -> value).sum() / reviews);
  }

  String constituents() {
    return index.hasMembers() ? Figures.count(weights.size()) : Figures.NONE;
  }

  private static boolean allHave(List<SimulatedIndex> indexes, SeriesCurrency currency) {
    return indexes.stream().allMatch(index -> index.definition().currencies().contains(currency));
  }
}

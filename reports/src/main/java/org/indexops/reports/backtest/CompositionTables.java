package org.indexops.reports.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.GicsSector;
import org.indexops.calculation.security.SecurityId;
import org.indexops.templates.BacktestPage;
import org.indexops.templates.Chart;
import org.indexops.templates.CountryLabel;
import org.jspecify.annotations.Nullable;

/** The chart and tables that come from the holdings of a section's indexes. */
record CompositionTables(List<ReportColumn> columns) {
  private static final int LARGEST_SHOWN = 15;

  /** What weights are added up under: a security, a sector or a country. */
  private record Group(String label, String note) {}

  BacktestPage.Composition composition() {
    LocalDate day = columns.get(0).performance().last();
    return new BacktestPage.Composition(
        day,
        turnoverChart(),
        turnover(),
        weights(
            "Security",
            LARGEST_SHOWN,
            (facts, security) -> {
              String name = facts.describe(security, day).name();
              return new Group(name, name.equals(security.value()) ? "" : security.value());
            }),
        weights(
            "Sector",
            Integer.MAX_VALUE,
            (facts, security) ->
                new Group(
                    facts
                        .classification()
                        .inForce(security, day)
                        .map(GicsSector::nameOf)
                        .orElse("Unclassified"),
                    "")),
        weights(
            "Country",
            Integer.MAX_VALUE,
            (facts, security) ->
                new Group(
                    new CountryLabel(facts.describe(security, day).country().code()).name(), "")));
  }

  private Chart turnoverChart() {
    return new Chart(
        "Simulated one-way turnover at each review",
        ReturnTables.CHART_WIDTH,
        150,
        Chart.Scale.DAYS,
        Chart.Scale.PERCENT,
        IntStream.range(0, columns.size())
            .mapToObj(
                i ->
                    new Chart.Series(
                        columns.get(i).label(),
                        Chart.Style.BARS,
                        ReportColumn.colour(i),
                        ReturnTables.points(columns.get(i).turnover(), 1)))
            .toList());
  }

  private BacktestPage.Table turnover() {
    return new BacktestPage.Table(
        headings("Close"),
        columns.stream()
            .flatMap(column -> column.turnover().keySet().stream())
            .distinct()
            .sorted()
            .map(
                day ->
                    new BacktestPage.Row(
                        Figures.day(day),
                        columns.stream().map(column -> cell(column.turnover().get(day))).toList()))
            .toList());
  }

  /** The groups that are among the largest of either index, by the first one's weights. */
  private BacktestPage.Table weights(
      String heading, int most, BiFunction<Facts, SecurityId, Group> groupOf) {
    List<Map<Group, Double>> sides = new ArrayList<>();
    for (ReportColumn column : columns) {
      Map<Group, Double> sums = new LinkedHashMap<>();
      column
          .weights()
          .forEach(
              (security, weight) ->
                  sums.merge(groupOf.apply(column.index().facts(), security), weight, Double::sum));
      sides.add(sums);
    }
    double largest =
        sides.stream().flatMap(side -> side.values().stream()).reduce(Double.MIN_NORMAL, Math::max);
    return new BacktestPage.Table(
        headings(heading),
        sides.stream()
            .flatMap(side -> side.keySet().stream().sorted(largestFirst(side)).limit(most))
            .distinct()
            .sorted(largestFirst(sides.get(0)))
            .map(
                group ->
                    new BacktestPage.Row(
                        group.label(),
                        group.note(),
                        sides.stream().map(side -> cell(side.get(group))).toList(),
                        sides.stream()
                            .map(side -> side.getOrDefault(group, 0.0) / largest)
                            .toList()))
            .toList());
  }

  private static Comparator<Group> largestFirst(Map<Group, Double> weights) {
    return Comparator.comparingDouble(group -> -weights.getOrDefault(group, 0.0));
  }

  private List<String> headings(String first) {
    return Stream.concat(Stream.of(first), columns.stream().map(ReportColumn::label)).toList();
  }

  private static String cell(@Nullable Double fraction) {
    return fraction == null ? Figures.NONE : Figures.percent(fraction);
  }
}

package org.indexops.reports.backtest;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.templates.BacktestPage;
import org.indexops.templates.Chart;
import org.jspecify.annotations.Nullable;

/** The charts and tables that come from a section's levels. */
final class ReturnTables {
  static final int CHART_WIDTH = 860;
  private static final String PARENT_COLOUR = "#7b848c";

  /** A column of these tables: an index, or with no {@code column} a parent. */
  private record Shown(String label, Performance performance, @Nullable ReportColumn column) {}

  private final List<ReportColumn> columns;
  private final List<Shown> shown = new ArrayList<>();

  /** A parent that is the same on both sides is shown beside them. */
  ReturnTables(List<ReportColumn> columns) {
    this.columns = columns;
    columns.forEach(column -> shown.add(new Shown(column.label(), column.performance(), column)));
    List<Performance> parents =
        columns.stream().flatMap(column -> column.parent().stream()).distinct().toList();
    if (parents.size() == 1) {
      shown.add(new Shown("Parent", parents.get(0), null));
    }
  }

  Chart levels() {
    return chart(
        "Simulated levels, from 100 on the first day",
        290,
        Chart.Scale.NUMBER,
        Chart.Style.LINE,
        series -> {
          double start = series.levels().firstEntry().getValue();
          return points(series.levels(), start > 0 ? 100 / start : 0);
        });
  }

  Chart drawdowns() {
    return chart(
        "Simulated falls from the highest level so far",
        160,
        Chart.Scale.PERCENT,
        Chart.Style.AREA,
        series -> points(series.drawdowns(), 1));
  }

  BacktestPage.Table figures() {
    List<BacktestPage.Row> rows =
        new ArrayList<>(
            List.of(
                row("Last level", series -> Figures.level(series.lastLevel())),
                row("Whole return", series -> Figures.percent(series.totalReturn())),
                row("Yearly rate", series -> Figures.percent(series.yearlyRate())),
                row("Volatility", series -> Figures.percent(series.volatility())),
                row(
                    "Largest drawdown",
                    series -> Figures.percent(series.largestDrawdown().depth())),
                row("Its peak", series -> dayOfDrawdown(series, Performance.Drawdown::peak)),
                row("Its trough", series -> dayOfDrawdown(series, Performance.Drawdown::trough)),
                own(
                    "Tracking error against the parent",
                    column -> Figures.percent(column.trackingError())),
                own("Mean turnover at a review", column -> Figures.percent(column.meanTurnover())),
                own("Constituents", ReportColumn::constituents)));
    if (columns.size() > 1) {
      ReportColumn first = columns.get(0);
      ReportColumn second = columns.get(1);
      rows.add(
          ofSecond(
              "Tracking error against " + first.label(),
              Figures.percent(second.performance().trackingError(first.performance()))));
      if (first.index().hasMembers() && second.index().hasMembers()) {
        rows.add(
            ofSecond(
                "Turnover to switch on the last day",
                Figures.percent(SimulatedIndex.oneWay(first.weights(), second.weights()))));
      }
    }
    rows.removeIf(
        row -> row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals(Figures.NONE)));
    return new BacktestPage.Table(
        Stream.concat(Stream.of(""), shown.stream().map(Shown::label)).toList(), rows);
  }

  BacktestPage.Table years() {
    List<String> headings = new ArrayList<>(List.of("Year"));
    for (String figure : List.of("Return", "Volatility")) {
      shown.forEach(
          one ->
              headings.add(
                  shown.size() == 1
                      ? figure
                      : one.label() + " " + figure.toLowerCase(Locale.ROOT)));
    }
    List<SortedMap<Integer, Performance>> years =
        shown.stream().map(one -> one.performance().byYear()).toList();
    List<BacktestPage.Row> rows = new ArrayList<>();
    years
        .get(0)
        .forEach(
            (year, own) -> {
              List<Performance> all =
                  years.stream().map(byYear -> requireNonNull(byYear.get(year))).toList();
              boolean whole =
                  own.first().getYear() < year
                      && DayCalendar.BUSINESS_DAYS.next(own.last()).getYear() > year;
              rows.add(
                  new BacktestPage.Row(
                      year.toString(),
                      whole ? "" : "part",
                      Stream.concat(
                              all.stream().map(Performance::totalReturn),
                              all.stream().map(Performance::volatility))
                          .map(Figures::percent)
                          .toList(),
                      List.of()));
            });
    return new BacktestPage.Table(headings, rows);
  }

  static List<Chart.Point> points(SortedMap<LocalDate, Double> values, double factor) {
    return values.entrySet().stream()
        .map(
            value ->
                new Chart.Point((double) value.getKey().toEpochDay(), value.getValue() * factor))
        .toList();
  }

  private Chart chart(
      String description,
      int height,
      Chart.Scale scale,
      Chart.Style first,
      Function<Performance, List<Chart.Point>> points) {
    List<Chart.Series> series = new ArrayList<>();
    for (Shown one : shown) {
      boolean parent = one.column() == null;
      series.add(
          new Chart.Series(
              one.label(),
              parent ? Chart.Style.DOTTED : series.isEmpty() ? first : Chart.Style.DASHED,
              parent ? PARENT_COLOUR : ReportColumn.colour(series.size()),
              points.apply(one.performance())));
    }
    return new Chart(description, CHART_WIDTH, height, Chart.Scale.DAYS, scale, series);
  }

  private static String dayOfDrawdown(
      Performance series, Function<Performance.Drawdown, LocalDate> day) {
    Performance.Drawdown largest = series.largestDrawdown();
    return largest.depth() < 0 ? Figures.day(day.apply(largest)) : Figures.NONE;
  }

  private BacktestPage.Row row(String label, Function<Performance, String> figure) {
    return new BacktestPage.Row(label, shown.stream().map(Shown::performance).map(figure).toList());
  }

  private BacktestPage.Row own(String label, Function<ReportColumn, String> figure) {
    return new BacktestPage.Row(
        label,
        shown.stream().map(one -> one.column() == null ? "" : figure.apply(one.column())).toList());
  }

  private BacktestPage.Row ofSecond(String label, String figure) {
    return new BacktestPage.Row(
        label,
        IntStream.range(0, shown.size())
            .mapToObj(position -> position == 1 ? figure : "")
            .toList());
  }
}

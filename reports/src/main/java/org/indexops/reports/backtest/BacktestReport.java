package org.indexops.reports.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.backtest.SimulatedFamily;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.schedule.Stop;
import org.indexops.templates.BacktestPage;

/**
 * Sets out a back-test for a committee: a section for each index.
 *
 * @param simulations one, or the two to set side by side
 */
public record BacktestReport(String provider, LocalDate until, List<Simulation> simulations) {
  public static final String FILE = "report.html";

  public BacktestPage page() {
    List<List<SimulatedIndex>> sides = simulations.stream().map(Simulation::indexes).toList();
    List<List<ReportColumn>> sections =
        paired(
                sides.stream()
                    .map(side -> side.stream().filter(SimulatedIndex::hasLevels).toList())
                    .toList())
            .stream()
            .map(ReportColumn::of)
            .toList();
    return new BacktestPage(
        provider,
        until,
        simulations.stream()
            .map(side -> new BacktestPage.Source(side.label(), side.origin()))
            .toList(),
        cautions(sides),
        overview(sections),
        sections.stream().map(this::section).toList());
  }

  /**
   * By id. If that leaves just one on each side, one replaces the other. What differs comes first.
   */
  private static List<List<SimulatedIndex>> paired(List<List<SimulatedIndex>> sides) {
    Map<IndexId, List<SimulatedIndex>> byId =
        sides.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(SimulatedIndex::id, LinkedHashMap::new, Collectors.toList()));
    List<List<SimulatedIndex>> groups = new ArrayList<>(byId.values());
    List<SimulatedIndex> alone =
        groups.stream().filter(group -> group.size() == 1).map(group -> group.get(0)).toList();
    if (alone.size() == 2 && !alone.get(0).side().equals(alone.get(1).side())) {
      groups.removeIf(group -> group.size() == 1);
      groups.add(alone);
    }
    if (sides.size() == 1) {
      return groups;
    }
    return groups.stream()
        .sorted(Comparator.comparing(BacktestReport::isUnchanged))
        .flatMap(BacktestReport::sectionsOf)
        .toList();
  }

  private static Stream<List<SimulatedIndex>> sectionsOf(List<SimulatedIndex> group) {
    if (isUnchanged(group)) {
      return Stream.of(List.of(group.get(0).onSide("Same in both")));
    }
    return group.size() == 2 && overlap(group)
        ? Stream.of(group)
        : group.stream().map(index -> List.of(index.onSide(index.side() + " only")));
  }

  private static boolean isUnchanged(List<SimulatedIndex> group) {
    return group.size() == 2 && group.get(0).isSameAs(group.get(1));
  }

  private static boolean overlap(List<SimulatedIndex> group) {
    return group.stream()
        .allMatch(
            one -> group.stream().noneMatch(other -> one.firstDay().isAfter(other.lastDay())));
  }

  private List<String> cautions(List<List<SimulatedIndex>> sides) {
    Stream<String> stops =
        simulations.stream()
            .flatMap(
                side ->
                    side.families().stream()
                        .map(SimulatedFamily::stop)
                        .filter(stop -> stop.kind() != Stop.Kind.REACHED)
                        .map(
                            stop ->
                                "%s stopped early, and its figures end there. %s"
                                    .formatted(
                                        named(stop.family(), side.label()), stop.message())));
    Stream<String> unborn =
        sides.stream()
            .flatMap(List::stream)
            .filter(index -> !index.hasLevels())
            .map(
                index ->
                    "%s has no levels. Its base date is %s."
                        .formatted(
                            named(index.id(), index.side()),
                            Figures.day(index.definition().baseDate())));
    Stream<String> carried =
        simulations.stream()
            .flatMap(side -> side.families().stream().limit(1))
            .flatMap(family -> family.results().prices().lastDay(family.view().batch()).stream())
            .filter(last -> last.isBefore(DayCalendar.BUSINESS_DAYS.previousOrSame(until)))
            .distinct()
            .map(
                last ->
                    "Prices end on %s. Later levels carry them forward, which understates volatility."
                        .formatted(Figures.day(last)));
    return Stream.of(stops, unborn, carried).flatMap(lines -> lines).toList();
  }

  private String named(IndexId index, String side) {
    return simulations.size() == 1 ? index.value() : "%s (%s)".formatted(index, side);
  }

  private BacktestPage.Table overview(List<List<ReportColumn>> sections) {
    return new BacktestPage.Table(
        List.of(
            "Index",
            "Series",
            "From",
            "Whole return",
            "Yearly rate",
            "Volatility",
            "Largest drawdown",
            "Tracking error",
            "Mean turnover",
            "Members"),
        sections.stream()
            .flatMap(List::stream)
            .map(
                column ->
                    new BacktestPage.Row(
                        column.index().id().value(),
                        simulations.size() == 1 ? "" : column.index().side(),
                        List.of(
                            column.currency() + " " + column.variant().code(),
                            Figures.day(column.performance().first()),
                            Figures.percent(column.performance().totalReturn()),
                            Figures.percent(column.performance().yearlyRate()),
                            Figures.percent(column.performance().volatility()),
                            Figures.percent(column.performance().largestDrawdown().depth()),
                            Figures.percent(column.trackingError()),
                            Figures.percent(column.meanTurnover()),
                            column.constituents()),
                        List.of()))
            .toList());
  }

  private BacktestPage.Section section(List<ReportColumn> columns) {
    ReturnTables returns = new ReturnTables(columns);
    Performance period = columns.get(0).performance();
    List<ReportColumn> withMembers =
        columns.stream().filter(column -> column.index().hasMembers()).toList();
    return new BacktestPage.Section(
        joined(columns, column -> column.index().id().value()),
        joined(columns, column -> column.index().definition().name()),
        "The %s, from %s to %s."
            .formatted(
                joined(columns, ReportColumn::series),
                Figures.day(period.first()),
                Figures.day(period.last())),
        definition(columns),
        returns.figures(),
        returns.years(),
        returns.levels(),
        returns.drawdowns(),
        withMembers.isEmpty() ? null : new CompositionTables(withMembers).composition());
  }

  private List<String> definition(List<ReportColumn> columns) {
    SimulatedIndex first = columns.get(0).index();
    SimulatedIndex last = columns.get(columns.size() - 1).index();
    List<String> lines = new ArrayList<>();
    for (ReportColumn column : first.id().equals(last.id()) ? columns.subList(0, 1) : columns) {
      String side = simulations.size() == 1 ? "" : column.index().side() + ": ";
      lines.add(side + Difference.summary(column.index().definition()));
    }
    if (columns.size() > 1 && first.id().equals(last.id())) {
      List<Difference> differences = Difference.between(first.definition(), last.definition());
      differences.forEach(
          key ->
              lines.add(
                  "%s: %s changes from %s to %s"
                      .formatted(last.side(), key.key(), key.was(), key.now())));
      if (differences.isEmpty()) {
        lines.add(last.side() + ": the same definition");
      }
    }
    columns.stream()
        .filter(column -> column.index().parent().isPresent() && column.parent().isEmpty())
        .map(
            column ->
                "The parent has no %s, so no tracking error is given.".formatted(column.series()))
        .distinct()
        .forEach(lines::add);
    for (ReportColumn column : columns) {
      LocalDate weighed = column.index().weighedOn(column.performance().last());
      if (weighed.isBefore(column.performance().last())) {
        lines.add(
            "%s: its weights are those of %s".formatted(column.label(), Figures.day(weighed)));
      }
    }
    return lines;
  }

  private static String joined(List<ReportColumn> columns, Function<ReportColumn, String> text) {
    return columns.stream().map(text).distinct().collect(Collectors.joining(" against "));
  }
}

package org.indexops.reports.reconcile;

import static org.indexops.activities.parallel.Reconciliation.basisPoints;
import static org.indexops.activities.parallel.Reconciliation.figure;
import static org.indexops.templates.CommitteePack.Column.code;
import static org.indexops.templates.CommitteePack.Column.number;
import static org.indexops.templates.CommitteePack.Column.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.parallel.Reconciliation;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.reconcile.ConstituentComparison;
import org.indexops.calculation.reconcile.Discrepancy;
import org.indexops.calculation.reconcile.LevelComparison;
import org.indexops.db.input.BatchFile;
import org.indexops.templates.CommitteePack.Fact;
import org.indexops.templates.CommitteePack.Section;
import org.indexops.templates.ReconciliationPage;
import org.jspecify.annotations.Nullable;

/**
 * A reconciliation in words and tables, the same for the command line, the console and the printer.
 *
 * @param files empty if their figures came from loads
 */
public record ReconciliationReport(Reconciliation result, List<BatchFile> files, long batch) {
  /** How many of a day's discrepancies are listed, unless the reader asks for another number. */
  public static final int TOP = 20;

  public ReconciliationPage page(int top) {
    NavigableSet<LocalDate> days = result.days();
    NavigableSet<LocalDate> breaks = result.breaks();
    List<Section> sections = new ArrayList<>();
    if (!result.notCompared().isEmpty()) {
      sections.add(new Section("Not compared", result.notCompared(), List.of(), List.of()));
    }
    Stream.of(summary(), causes(top), dividends(), constituents(), sources())
        .filter(section -> !section.rows().isEmpty())
        .forEach(sections::add);
    result.series().forEach(series -> sections.add(levels(series)));
    String compared = days.size() == 1 ? "1 day" : days.size() + " days";
    return new ReconciliationPage(
        result.name(),
        days.size() == 1 ? days.first().toString() : days.first() + " to " + days.last(),
        breaks.isEmpty(),
        breaks.isEmpty()
            ? "%s agrees within %s on the %s compared.%s"
                .formatted(
                    result.index(),
                    result.tolerance(),
                    compared,
                    result.notCompared().isEmpty()
                        ? ""
                        : " Some of their figures could not be compared.")
            : "%s breaks on %s of the %s compared, first on %s, at a tolerance of %s."
                .formatted(
                    result.index(), breaks.size(), compared, breaks.first(), result.tolerance()),
        List.of(
            new Fact("Index", result.index().value()),
            new Fact("Tolerance", result.tolerance().toString()),
            new Fact("Days compared", String.valueOf(days.size())),
            new Fact("Days with a break", String.valueOf(breaks.size())),
            new Fact("Loads up to", "Batch " + batch)),
        sections);
  }

  private Section summary() {
    return new Section(
        "Levels",
        List.of("Differences are theirs less ours, in basis points."),
        List.of(
            code("Series"),
            number("Days"),
            number("Breaks"),
            number("Last difference"),
            number("Largest"),
            code("On"),
            number("Largest in return"),
            code("On")),
        result.series().stream()
            .map(
                series -> {
                  LevelComparison.Day widest =
                      Collections.max(
                          series.days(),
                          Comparator.comparingDouble(day -> Math.abs(day.difference())));
                  LevelComparison.Day sharpest =
                      Collections.max(
                          series.days(),
                          Comparator.comparingDouble(
                              day ->
                                  day.returnDifference() == null
                                      ? -1
                                      : Math.abs(day.returnDifference())));
                  return List.of(
                      series.label(),
                      String.valueOf(series.days().size()),
                      String.valueOf(series.breaks().size()),
                      basisPoints(series.days().get(series.days().size() - 1).difference()),
                      basisPoints(widest.difference()),
                      widest.date().toString(),
                      basisPoints(sharpest.returnDifference()),
                      sharpest.returnDifference() == null ? "" : sharpest.date().toString());
                })
            .toList());
  }

  private static Section levels(LevelComparison series) {
    return new Section(
        "Each day: " + series.label(),
        List.of(),
        List.of(
            code("Date"),
            number("Ours"),
            number("Theirs"),
            number("Level, bp"),
            number("Return, bp"),
            code("Status")),
        series.days().stream()
            .map(
                day ->
                    List.of(
                        day.date().toString(),
                        figure(day.ours()),
                        figure(day.theirs()),
                        basisPoints(day.difference()),
                        basisPoints(day.returnDifference()),
                        status(day.isBreak())))
            .toList());
  }

  private Section constituents() {
    return new Section(
        "Constituents",
        List.of(
            "Scale is their share counts over ours, as for a fund. It is taken out before shares are compared."),
        List.of(
            code("Date"),
            code("Basis"),
            number("Ours"),
            number("Theirs"),
            number("Scale"),
            number("Differences"),
            number("On the level, bp"),
            code("Status")),
        result.constituents().stream()
            .map(
                day ->
                    List.of(
                        day.date().toString(),
                        day.basis().code().replace('_', ' '),
                        String.valueOf(day.ours()),
                        String.valueOf(day.theirs()),
                        figure(day.scale()),
                        String.valueOf(day.discrepancies().size()),
                        basisPoints(day.onLevel()),
                        status(day.isBreak())))
            .toList());
  }

  private Section causes(int top) {
    Set<LocalDate> breaks = result.breaks();
    List<List<String>> rows = new ArrayList<>();
    for (ConstituentComparison day : result.constituents()) {
      if (breaks.contains(day.date())) {
        day.discrepancies().stream()
            .limit(top)
            .forEach(found -> rows.add(cause(day.date(), found)));
        day.discrepancies().stream()
            .skip(top)
            .collect(Collectors.groupingBy(Discrepancy::cause, TreeMap::new, Collectors.toList()))
            .forEach(
                (cause, rest) ->
                    rows.add(
                        List.of(
                            day.date().toString(),
                            rest.size() + " more",
                            cause.code(),
                            "",
                            "",
                            basisPoints(sum(rest, Discrepancy::size)),
                            basisPoints(sum(rest, Discrepancy::onLevel)),
                            "")));
      }
    }
    return new Section(
        "Breaks by security",
        List.of(
            "Size is the change in the index's value if we took their figure. The next column is what that would do to the day's level."),
        List.of(
            code("Date"),
            code("Security"),
            code("Cause"),
            number("Ours"),
            number("Theirs"),
            number("Size, bp"),
            number("On the level, bp"),
            text("Event")),
        rows);
  }

  private static List<String> cause(LocalDate date, Discrepancy found) {
    DoubleFunction<String> shown =
        found.item() == Discrepancy.Cause.MEMBERSHIP
            ? member -> member > 0 ? "in" : "out"
            : Reconciliation::figure;
    return List.of(
        date.toString(),
        found.security().value(),
        found.cause().code(),
        shown.apply(found.ours()),
        shown.apply(found.theirs()),
        basisPoints(found.size()),
        basisPoints(found.onLevel()),
        found.event() == null
            ? ""
            : "%s of %s, in %s"
                .formatted(found.event().label(), found.event().date(), found.item().code()));
  }

  private static double sum(
      List<Discrepancy> found, Function<Discrepancy, @Nullable Double> figure) {
    return found.stream()
        .mapToDouble(one -> Objects.requireNonNullElse(figure.apply(one), 0.0))
        .sum();
  }

  /**
   * A dividend shows in no list of constituents, so those of a day whose total return breaks are
   * all listed.
   */
  private Section dividends() {
    Set<LocalDate> days =
        result.series().stream()
            .filter(series -> series.variant() != Variant.PRICE)
            .flatMap(series -> series.breaks().stream())
            .filter(
                day ->
                    day.returnDifference() == null
                        || result.tolerance().isExceededBy(day.returnDifference()))
            .map(LevelComparison.Day::date)
            .collect(Collectors.toSet());
    return new Section(
        "Dividends on the days of a break in total return",
        List.of("One that the other side missed takes about its size off their gross return."),
        List.of(code("Date"), code("Security"), text("Event"), number("Size, bp")),
        result.constituents().stream()
            .filter(day -> days.contains(day.date()))
            .flatMap(
                day ->
                    day.dividends().stream()
                        .map(
                            paid ->
                                List.of(
                                    day.date().toString(),
                                    paid.event().security().value(),
                                    paid.event().label(),
                                    basisPoints(paid.size()))))
            .toList());
  }

  private Section sources() {
    return new Section(
        "Their files",
        List.of(),
        List.of(text("File"), number("Rows"), code("SHA-256")),
        files.stream()
            .map(file -> List.of(file.name(), String.valueOf(file.rows()), file.sha256()))
            .toList());
  }

  static String status(boolean isBreak) {
    return isBreak ? "break" : "ok";
  }
}

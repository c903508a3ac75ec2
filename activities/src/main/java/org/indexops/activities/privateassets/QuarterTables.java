package org.indexops.activities.privateassets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Performance;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.Quartiles;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.publication.WithheldFigure;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.RestatedMonth;
import org.indexops.calculation.privateassets.revision.RestatementReport;
import org.indexops.templates.CommitteePack.Column;
import org.indexops.templates.CommitteePack.Section;
import org.jspecify.annotations.Nullable;

/**
 * A quarter's figures in words, for its committee pack and for {@code private show}.
 *
 * @param result with its levels as they are published
 * @param decimals of those levels, if the index gives them
 */
public record QuarterTables(QuarterResult result, @Nullable Integer decimals) {
  /** As in the results notice. */
  private static final int DEFAULT_DECIMALS = 2;

  private static final String NONE = "-";

  public List<Section> all() {
    return List.of(
        returns(),
        months(),
        performance(),
        market(),
        withheld(),
        changes(),
        restatements(),
        submissions());
  }

  public String history() {
    return result.publication().frozen()
        ? "Frozen: months already published do not change"
        : "Unfrozen: late or corrected data restates earlier months";
  }

  private Section returns() {
    return new Section(
        "Total returns",
        List.of(),
        List.of(
            Column.text("Series"),
            Column.number("Quarter"),
            Column.number("12 months"),
            Column.number("Level"),
            Column.text("Withheld")),
        result.publication().latest().stream()
            .map(
                row -> {
                  SeriesMonth.Returns returns = row.returns();
                  return returns == null
                      ? List.of(
                          row.segment().name(),
                          NONE,
                          NONE,
                          NONE,
                          requireNonNull(row.withheld()).label())
                      : List.of(
                          row.segment().name(),
                          percent(returns.quarterly()),
                          percent(returns.annual()),
                          level(returns),
                          "");
                })
            .toList());
  }

  private Section months() {
    List<List<String>> rows = new ArrayList<>();
    for (SeriesMonth row : result.publication().months()) {
      SeriesMonth.Returns returns = row.returns();
      if (returns != null && !row.month().isBefore(result.publication().quarter().firstMonth())) {
        rows.add(
            List.of(
                row.segment().name(),
                row.month().toString(),
                percent(returns.total()),
                percent(returns.capitalGrowth()),
                percent(returns.income()),
                level(returns)));
      }
    }
    return new Section(
        "The quarter's months",
        List.of(),
        List.of(
            Column.text("Series"),
            Column.code("Month"),
            Column.number("Total return"),
            Column.number("Capital growth"),
            Column.number("Income"),
            Column.number("Level")),
        rows);
  }

  private Section performance() {
    return new Section(
        "Longer returns and percentiles",
        List.of(
            "Returns beyond a year are annualised. Percentiles rank portfolios, where there are enough of them."),
        List.of(
            Column.text("Series"),
            Column.text("Horizon"),
            Column.number("Months"),
            Column.number("Total return"),
            Column.number("Lower quartile"),
            Column.number("Median"),
            Column.number("Upper quartile")),
        result.publication().performance().stream().map(QuarterTables::line).toList());
  }

  private static List<String> line(Performance row) {
    Quartiles ranks = row.quartiles();
    return List.of(
        row.segment().name(),
        words(row.horizon().code()),
        String.valueOf(row.months()),
        percent(row.totalReturn()),
        percent(Optional.ofNullable(ranks).map(Quartiles::lower).orElse(null)),
        percent(Optional.ofNullable(ranks).map(Quartiles::median).orElse(null)),
        percent(Optional.ofNullable(ranks).map(Quartiles::upper).orElse(null)));
  }

  private Section market() {
    Publication publication = result.publication();
    List<List<String>> rows =
        publication.market().stream()
            .map(MarketFigure::segment)
            .distinct()
            .sorted()
            .map(
                segment ->
                    List.of(
                        segment.name(),
                        figure(segment, MarketFigure.Measure.ENTERPRISE_VALUE),
                        figure(segment, MarketFigure.Measure.ALLOCATION),
                        figure(segment, MarketFigure.Measure.GEARING),
                        figure(segment, MarketFigure.Measure.REVALUATION)))
            .toList();
    return new Section(
        "Market information",
        List.of(),
        List.of(
            Column.text("Series"),
            Column.number("Enterprise value (%s)".formatted(publication.currency().code())),
            Column.number("Allocation"),
            Column.number("Gearing"),
            Column.number("Revaluation")),
        rows);
  }

  private String figure(PrivateSegment segment, MarketFigure.Measure measure) {
    return result.publication().market().stream()
        .filter(row -> row.segment().equals(segment) && row.measure() == measure)
        .findFirst()
        .map(
            row ->
                row.value() == null
                    ? "withheld"
                    : measure == MarketFigure.Measure.ENTERPRISE_VALUE
                        ? String.format(Locale.ROOT, "%,.0f", row.value())
                        : percent(row.value()))
        .orElse(NONE);
  }

  private Section withheld() {
    return new Section(
        "Withheld",
        List.of(),
        List.of(
            Column.text("Series"),
            Column.text("Figure"),
            Column.code("Months"),
            Column.text("Reason")),
        WithheldFigure.in(result.publication()).stream()
            .map(
                row ->
                    List.of(
                        row.segment().name(),
                        words(row.figure()),
                        row.from().equals(row.to())
                            ? row.to().toString()
                            : row.from() + " to " + row.to(),
                        row.reason().label()))
            .toList());
  }

  private Section changes() {
    return new Section(
        "Changes to series",
        List.of(),
        List.of(
            Column.text("Series"),
            Column.text("Change"),
            Column.code("Month"),
            Column.text("Causes")),
        result.changes().stream()
            .map(
                row ->
                    List.of(
                        row.segment().name(),
                        words(row.kind().code()),
                        row.month().toString(),
                        causes(row.causes())))
            .toList());
  }

  private Section restatements() {
    RestatementReport report = result.restatements();
    return new Section(
        "Restatements",
        report.causes().isEmpty()
            ? List.of()
            : List.of(
                "Months restated: %s (%s)."
                    .formatted(report.months().size(), causes(report.causes()))),
        List.of(
            Column.text("Series"),
            Column.code("Month"),
            Column.text("Change"),
            Column.number("Old return"),
            Column.number("New return"),
            Column.number("Basis points"),
            Column.text("Submissions")),
        report.months().stream()
            .map(
                row -> {
                  RestatedMonth.Revised revision = row.revision();
                  return List.of(
                      row.segment().name(),
                      row.month().toString(),
                      words(row.kind().code()),
                      percent(
                          Optional.ofNullable(revision)
                              .map(RestatedMonth.Revised::before)
                              .orElse(null)),
                      percent(
                          Optional.ofNullable(revision)
                              .map(RestatedMonth.Revised::after)
                              .orElse(null)),
                      revision == null
                          ? NONE
                          : String.format(Locale.ROOT, "%.1f", revision.basisPoints()),
                      list(row.submissions()));
                })
            .toList());
  }

  private Section submissions() {
    return new Section(
        "Submissions behind the restatements",
        List.of(),
        List.of(
            Column.number("Number"),
            Column.text("Kind"),
            Column.code("Portfolio"),
            Column.code("Received"),
            Column.text("Assets")),
        result.restatements().submissions().stream()
            .map(
                row ->
                    List.of(
                        String.valueOf(row.number()),
                        words(row.kind().code()),
                        Objects.toString(row.portfolio(), NONE),
                        Objects.toString(row.receivedOn(), NONE),
                        list(row.assets())))
            .toList());
  }

  private String level(SeriesMonth.Returns returns) {
    return String.format(
        Locale.ROOT,
        "%,." + Objects.requireNonNullElse(decimals, DEFAULT_DECIMALS) + "f",
        returns.level());
  }

  private static String percent(@Nullable Double value) {
    return value == null
        ? NONE
        : String.format(Locale.ROOT, "%.2f%%", value).replace("-0.00%", "0.00%");
  }

  private static String causes(List<Cause> causes) {
    return list(causes.stream().map(cause -> words(cause.code())).toList());
  }

  static String list(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  static String words(String code) {
    return code.replace('_', ' ');
  }
}

package org.indexops.ops.web.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.MarketFigure.Measure;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.Quartiles;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.publication.WithheldFigure;
import org.indexops.db.access.Role;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.query.PublishedLevels;
import org.indexops.ops.web.table.TableView;
import org.indexops.ops.web.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a private quarter releases besides its monthly returns. Ratios and returns are in percent.
 */
public record PrivateFigureViews(PrivateViews views) {
  /** One series at the quarter's end, as in the results notice. */
  public record ResultLine(
      String segment,
      @Nullable Double quarterlyReturn,
      @Nullable Double annualReturn,
      @Nullable Double level,
      @Nullable String withheld,
      @Nullable Integer decimals)
      implements PublishedLevels {}

  /** One series over one horizon. */
  public record PerformanceLine(
      String segment,
      String horizon,
      int months,
      double totalReturn,
      @Nullable Double lowerQuartile,
      @Nullable Double median,
      @Nullable Double upperQuartile) {}

  /** One series' market information. {@code note} says which of it is withheld. */
  public record MarketLine(
      String segment,
      @Nullable Double enterpriseValue,
      String currency,
      @Nullable Double allocation,
      @Nullable Double gearing,
      @Nullable Double revaluation,
      String note) {}

  /** A figure that is left out for a run of months. */
  public record WithheldLine(
      String segment, String measure, String firstMonth, String lastMonth, String reason) {}

  List<TableView<?>> all() {
    return List.of(results(), performance(), market(), withheld());
  }

  public TableView<ResultLine> results() {
    return views.calculated(
        "results",
        Role.VIEWER,
        "Total returns for the quarter and for twelve months. No return spans a withheld month.",
        ResultLine.class,
        (context, version) -> {
          PublishedAs quoted = context.facts().family().root().options().publication();
          return read(context, version).quoted(quoted).latest().stream()
              .map(
                  row -> {
                    SeriesMonth.Returns returns = row.returns();
                    return returns == null
                        ? new ResultLine(
                            row.segment().name(),
                            null,
                            null,
                            null,
                            requireNonNull(row.withheld()).code(),
                            quoted.decimals())
                        : new ResultLine(
                            row.segment().name(),
                            returns.quarterly(),
                            returns.annual(),
                            returns.level(),
                            null,
                            quoted.decimals());
                  })
              .toList();
        });
  }

  public TableView<PerformanceLine> performance() {
    return views.calculated(
        "performance",
        Role.VIEWER,
        "Returns beyond a year are annualised. Percentiles rank portfolios, where there are enough of them.",
        PerformanceLine.class,
        (context, version) ->
            read(context, version).performance().stream()
                .map(
                    row ->
                        new PerformanceLine(
                            row.segment().name(),
                            row.horizon().code(),
                            row.months(),
                            row.totalReturn(),
                            Optional.ofNullable(row.quartiles()).map(Quartiles::lower).orElse(null),
                            Optional.ofNullable(row.quartiles())
                                .map(Quartiles::median)
                                .orElse(null),
                            Optional.ofNullable(row.quartiles())
                                .map(Quartiles::upper)
                                .orElse(null)))
                .toList());
  }

  public TableView<MarketLine> market() {
    return views.calculated(
        "market",
        Role.VIEWER,
        "Enterprise value, allocation, gearing and revaluation at the quarter's end.",
        MarketLine.class,
        (context, version) -> {
          Publication publication = read(context, version);
          return publication.market().stream()
              .map(MarketFigure::segment)
              .distinct()
              .sorted()
              .map(segment -> line(publication, segment))
              .toList();
        });
  }

  public TableView<WithheldLine> withheld() {
    return views.calculated(
        "withheld",
        Role.VIEWER,
        "What the publication leaves out, and why.",
        WithheldLine.class,
        (context, version) ->
            WithheldFigure.in(read(context, version)).stream()
                .map(
                    row ->
                        new WithheldLine(
                            row.segment().name(),
                            row.figure(),
                            row.from().toString(),
                            row.to().toString(),
                            Words.of(row.reason().label())))
                .toList());
  }

  private static MarketLine line(Publication publication, PrivateSegment segment) {
    String withheld =
        publication.market().stream()
            .filter(row -> row.segment().equals(segment) && row.withheld() != null)
            .map(row -> row.measure().code().replace('_', ' '))
            .collect(Collectors.joining(", "));
    return new MarketLine(
        segment.name(),
        publication.figure(segment, Measure.ENTERPRISE_VALUE).orElse(null),
        publication.currency().code(),
        publication.figure(segment, Measure.ALLOCATION).orElse(null),
        publication.figure(segment, Measure.GEARING).orElse(null),
        publication.figure(segment, Measure.REVALUATION).orElse(null),
        withheld.isEmpty() ? "" : "Withheld: " + withheld);
  }

  private static Publication read(FamilyView context, PublicationStore.Version version) {
    return context.stores().publications().read(version).publication();
  }
}

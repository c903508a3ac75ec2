package org.indexops.reports.explain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.RestatedMonth;
import org.indexops.calculation.privateassets.revision.RestatementReport;
import org.indexops.db.privateassets.PublicationStore;
import org.jspecify.annotations.Nullable;

/**
 * Explains a month of the private index. It reads released publications and no valuation, since an
 * asset's contribution, or a sum of equity values, is what the confidentiality rules withhold.
 */
public record ExplainMonth(FamilyView context) {
  /**
   * Throws {@code Refusal} unless that publication has that month.
   *
   * @param day any day of the month; null for the publication's last
   * @param series null for Global
   * @param quarter null for the latest publication
   */
  public MonthExplanation of(
      @Nullable LocalDate day, @Nullable String series, @Nullable String quarter) {
    PublicationStore store = context.stores().publications();
    List<PublicationStore.Version> released = store.released(context.id());
    Refusal.unless(!released.isEmpty(), "%s has published nothing yet.", context.id());
    PublicationStore.Version asked =
        released.stream()
            .filter(version -> quarter == null || version.quarter().toString().equals(quarter))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s has no publication '%s'. Expected a quarter from %s to %s."
                            .formatted(
                                context.id(),
                                quarter,
                                released.get(0).quarter(),
                                released.get(released.size() - 1).quarter())));
    List<SeriesMonth> rows = series(store.read(asked).publication(), series);
    YearMonth month = day == null ? asked.quarter().lastMonth() : YearMonth.from(day);
    SeriesMonth row =
        find(rows, month)
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s has no month %s in %s. Its months run from %s to %s."
                            .formatted(
                                rows.get(0).segment(),
                                month,
                                asked.quarter(),
                                rows.get(0).month(),
                                rows.get(rows.size() - 1).month())));
    List<PublicationStore.Version> holding =
        released.stream()
            .filter(
                version ->
                    version.quarter().compareTo(asked.quarter()) <= 0
                        && !version.quarter().lastMonth().isBefore(month))
            .toList();
    // A frozen publication calculates only its own quarter.
    PublicationStore.Version source =
        holding.stream()
            .filter(version -> !version.frozen())
            .reduce((earlier, later) -> later)
            .orElse(holding.get(0));
    Optional<Double> before =
        find(rows, month.minusMonths(1)).map(SeriesMonth::returns).map(SeriesMonth.Returns::level);
    IndexDefinition definition = context.asOf(source.batch()).facts().family().root();
    return new MonthExplanation(
        context.id().value(),
        row.segment().name(),
        month,
        asked.quarter().toString(),
        source.dataAsOf(),
        source.batch(),
        row.returns(),
        row.isPublished() ? before.orElse(definition.baseValue()) : null,
        row.isPublished() && before.isEmpty(),
        Optional.ofNullable(row.withheld())
            .map(reason -> rule(reason, ConfidentialityRule.of(definition.thresholds())))
            .orElse(null),
        source.equals(asked) ? null : source.quarter().toString(),
        history(holding, row));
  }

  /** Those of the latest publication. */
  public List<String> seriesNames() {
    PublicationStore store = context.stores().publications();
    return store.released(context.id()).stream()
        .reduce((earlier, later) -> later)
        .map(store::read)
        .stream()
        .flatMap(result -> result.publication().latest().stream())
        .map(row -> row.segment().name())
        .toList();
  }

  private static List<SeriesMonth> series(Publication publication, @Nullable String name) {
    String wanted = Objects.requireNonNullElse(name, PrivateSegment.GLOBAL.name());
    Refusal.unless(
        !publication.months().isEmpty(),
        "%s has no months: it is the base period.",
        publication.quarter());
    List<SeriesMonth> rows =
        publication.months().stream()
            .filter(row -> row.segment().name().equalsIgnoreCase(wanted))
            .toList();
    Refusal.unless(
        !rows.isEmpty(),
        "%s has no series '%s'. Expected one of: %s.",
        publication.quarter(),
        wanted,
        publication.latest().stream()
            .map(row -> row.segment().name())
            .collect(Collectors.joining("; ")));
    return rows;
  }

  private List<MonthExplanation.Appearance> history(
      List<PublicationStore.Version> holding, SeriesMonth explained) {
    PublicationStore store = context.stores().publications();
    List<MonthExplanation.Appearance> history = new ArrayList<>();
    for (PublicationStore.Version version :
        store.touching(holding, explained.segment(), explained.month())) {
      QuarterResult result = store.read(version);
      Optional<RestatedMonth> restated =
          result.restatements().months().stream()
              .filter(
                  row ->
                      row.segment().equals(explained.segment())
                          && row.month().equals(explained.month()))
              .findFirst();
      Optional<SeriesMonth.Returns> returns =
          find(
                  result.publication().months().stream()
                      .filter(row -> row.segment().equals(explained.segment()))
                      .toList(),
                  explained.month())
              .map(SeriesMonth::returns);
      history.add(
          new MonthExplanation.Appearance(
              version.quarter().toString(),
              version.dataAsOf(),
              restated
                  .map(row -> row.kind().code())
                  .orElse(returns.isPresent() ? "published" : "withheld"),
              explained.isPublished() ? returns.map(SeriesMonth.Returns::total).orElse(null) : null,
              explained.isPublished()
                  ? restated
                      .map(RestatedMonth::revision)
                      .map(RestatedMonth.Revised::basisPoints)
                      .orElse(null)
                  : null,
              version.batch(),
              restated.map(row -> submissions(row, result.restatements())).orElse("")));
    }
    return history;
  }

  private static String submissions(RestatedMonth month, RestatementReport report) {
    return report.submissions().stream()
        .filter(row -> month.submissions().contains(row.number()))
        .collect(
            Collectors.groupingBy(
                row ->
                    row.kind().code().replace('_', ' ')
                        + (row.receivedOn() == null ? "" : ", received " + row.receivedOn()),
                LinkedHashMap::new,
                Collectors.mapping(row -> String.valueOf(row.number()), Collectors.toList())))
        .entrySet()
        .stream()
        .map(
            same ->
                "%s %s: %s."
                    .formatted(
                        same.getValue().size() == 1 ? "Submission" : "Submissions",
                        String.join(", ", same.getValue()),
                        same.getKey()))
        .collect(Collectors.joining(" "));
  }

  private static Optional<SeriesMonth> find(List<SeriesMonth> rows, YearMonth month) {
    return rows.stream().filter(row -> row.month().equals(month)).findFirst();
  }

  /** The threshold, and never the figure that was held against it. */
  private static String rule(Withheld reason, ConfidentialityRule rule) {
    return switch (reason) {
      case TOO_FEW_PORTFOLIOS ->
          "fewer than %s portfolios are behind it".formatted(rule.leastPortfolios());
      case TOO_FEW_ASSETS -> "fewer than %s assets are behind it".formatted(rule.leastAssets());
      case DOMINANCE ->
          "one portfolio holds over %s%% of its equity value"
              .formatted(
                  BigDecimal.valueOf(rule.dominance())
                      .movePointRight(2)
                      .stripTrailingZeros()
                      .toPlainString());
      case NO_CAPITAL, COMPLEMENTARY -> reason.label();
    };
  }
}

package org.indexops.reports.export;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Performance;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.Quartiles;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.RestatedMonth;
import org.indexops.db.privateassets.ReminderStore;
import org.jspecify.annotations.Nullable;

/** Writes the private index's files, from released publications only. */
public record PrivateExport(
    List<FamilyStores> families, Map<IndexId, PublishedAs> quoted, OutputFolder out) {

  private interface RowWriter {
    void write(CsvOut csv, IndexId index, QuarterResult result);
  }

  public void write() {
    table(
        "private_returns.csv",
        "segment month status reason total_return capital_growth income_return level quarterly_return annual_return",
        this::returns);
    if (families.stream()
        .allMatch(
            family ->
                family.publications().released(family.id()).isEmpty()
                    && family.reminders().of(family.id()).isEmpty()
                    && family.freezes().of(family.id()).isEmpty())) {
      return;
    }
    table(
        "private_performance.csv",
        "segment horizon months total_return lower_quartile median upper_quartile",
        PrivateExport::performance);
    table(
        "private_allocations.csv",
        "segment measure status reason value currency",
        PrivateExport::market);
    table(
        "private_restatements.csv",
        "segment month change old_total_return new_total_return basis_points submissions",
        PrivateExport::restatements);
    table("private_submissions.csv", "submission kind received_on", PrivateExport::submissions);
    new FreezeExport(families, out).write();
    for (FamilyStores family : families) {
      for (ReminderStore.Reminder reminder : family.reminders().of(family.id())) {
        String stem =
            "reminders/%s-%s-%s"
                .formatted(
                    OutputFolder.safeName(family.id().value()),
                    reminder.quarter(),
                    OutputFolder.safeName(reminder.portfolio().value()));
        out.write(stem + ".html", file -> file.write(reminder.html()));
        out.write(stem + ".txt", file -> file.write(reminder.text()));
      }
    }
  }

  /** Holds one publication in memory at a time. */
  private void table(String name, String columns, RowWriter rows) {
    out.table(
        name,
        List.of(("index_id quarter " + columns).split(" ")),
        csv ->
            families.forEach(
                family ->
                    family
                        .publications()
                        .released(family.id())
                        .forEach(
                            version ->
                                rows.write(
                                    csv, family.id(), family.publications().read(version)))));
  }

  private void returns(CsvOut csv, IndexId index, QuarterResult result) {
    for (SeriesMonth row :
        result.publication().quoted(requireNonNull(quoted.get(index))).months()) {
      Optional<SeriesMonth.Returns> returns = Optional.ofNullable(row.returns());
      csv.row(
          index,
          result.publication().quarter(),
          row.segment(),
          row.month(),
          status(row.withheld()),
          row.withheld(),
          returns.map(SeriesMonth.Returns::total).orElse(null),
          returns.map(SeriesMonth.Returns::capitalGrowth).orElse(null),
          returns.map(SeriesMonth.Returns::income).orElse(null),
          returns.map(SeriesMonth.Returns::level).orElse(null),
          returns.map(SeriesMonth.Returns::quarterly).orElse(null),
          returns.map(SeriesMonth.Returns::annual).orElse(null));
    }
  }

  private static void performance(CsvOut csv, IndexId index, QuarterResult result) {
    for (Performance row : result.publication().performance()) {
      Optional<Quartiles> quartiles = Optional.ofNullable(row.quartiles());
      csv.row(
          index,
          result.publication().quarter(),
          row.segment(),
          row.horizon(),
          row.months(),
          row.totalReturn(),
          quartiles.map(Quartiles::lower).orElse(null),
          quartiles.map(Quartiles::median).orElse(null),
          quartiles.map(Quartiles::upper).orElse(null));
    }
  }

  private static void market(CsvOut csv, IndexId index, QuarterResult result) {
    Publication publication = result.publication();
    for (MarketFigure row : publication.market()) {
      csv.row(
          index,
          publication.quarter(),
          row.segment(),
          row.measure(),
          status(row.withheld()),
          row.withheld(),
          row.value(),
          row.measure() == MarketFigure.Measure.ENTERPRISE_VALUE ? publication.currency() : null);
    }
  }

  private static void restatements(CsvOut csv, IndexId index, QuarterResult result) {
    for (RestatedMonth row : result.restatements().months()) {
      Optional<RestatedMonth.Revised> revision = Optional.ofNullable(row.revision());
      csv.row(
          index,
          result.publication().quarter(),
          row.segment(),
          row.month(),
          row.kind(),
          revision.map(RestatedMonth.Revised::before).orElse(null),
          revision.map(RestatedMonth.Revised::after).orElse(null),
          revision.map(RestatedMonth.Revised::basisPoints).orElse(null),
          row.submissions().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }

  /** Without their portfolios and assets: see {@code Submission}. */
  private static void submissions(CsvOut csv, IndexId index, QuarterResult result) {
    result
        .restatements()
        .submissions()
        .forEach(
            row ->
                csv.row(
                    index,
                    result.publication().quarter(),
                    row.number(),
                    row.kind(),
                    row.receivedOn()));
  }

  private static String status(@Nullable Withheld reason) {
    return reason == null ? "published" : "withheld";
  }
}

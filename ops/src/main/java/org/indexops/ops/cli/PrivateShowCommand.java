package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.RestatementReport;
import org.indexops.reports.summary.QuarterSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops private show}. */
@Command(
    name = "show",
    description =
        "Prints who has reported for a quarter, its findings, its draft, and who has signed it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PrivateShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "INDEX", description = "The private index.")
  private String index;

  @Parameters(index = "1", paramLabel = "PERIOD", description = "The quarter, such as 2027-Q1.")
  private String period;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    QuarterSummary sheet = Session.on(home, operations -> operations.quarter(index, period));
    QuarterResult result = sheet.result();
    print(
        "%s: %s",
        sheet.cycle(),
        result == null
            ? "collecting"
            : "version %s, %s"
                .formatted(
                    sheet.version(), sheet.published() ? "published" : sheet.state().code()));
    print("Data due %s, publication %s", sheet.dataDue(), sheet.publishOn());
    if (sheet.waitingFor() != null) {
      print("It waits for %s.", sheet.waitingFor());
    }
    CollectionProgress progress = sheet.progress();
    print(
        "%n%s of %s portfolios have reported.",
        progress.portfolios().size() - progress.outstanding().size(), progress.portfolios().size());
    progress
        .outstanding()
        .forEach(late -> print("  %s owes %s", late.portfolio(), list(late.missing())));
    sheet.findings().forEach(finding -> print("warning: %s", finding.text()));
    if (result != null) {
      print(result);
    }
    sheet
        .signatures()
        .forEach(
            signed ->
                print(
                    "Version %s: %s by %s: %s",
                    signed.version(), signed.act().code(), signed.actor(), signed.reason()));
    return ExitCodes.DONE;
  }

  private void print(QuarterResult result) {
    print("%nTotal return for the quarter");
    for (SeriesMonth row : result.publication().latest()) {
      SeriesMonth.Returns returns = row.returns();
      if (returns == null) {
        print("  %s: withheld, %s", row.segment(), requireNonNull(row.withheld()).label());
      } else if (returns.quarterly() == null) {
        print("  %s: published for only part of it", row.segment());
      } else {
        print("  %s: %.2f%%", row.segment(), returns.quarterly());
      }
    }
    result
        .changes()
        .forEach(
            change ->
                print(
                    "Notice: %s, %s, %s%s",
                    change.segment(),
                    change.kind().code(),
                    change.month(),
                    because(change.causes())));
    RestatementReport report = result.restatements();
    print("%nMonths restated: %s%s", report.months().size(), because(report.causes()));
    PrivateSegment.STANDARD.forEach(
        segment ->
            report.sizes(segment).stream()
                .max(Comparator.naturalOrder())
                .ifPresent(largest -> print("  %s: by up to %.1f bp", segment, largest)));
    report
        .submissions()
        .forEach(
            cause ->
                print(
                    "  Submission %s, %s%s: %s",
                    cause.number(),
                    cause.kind().code(),
                    cause.portfolio() == null ? "" : " from " + cause.portfolio(),
                    list(cause.assets())));
  }

  private void print(String format, @Nullable Object... values) {
    spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
  }

  private static String because(List<Cause> causes) {
    return causes.isEmpty()
        ? ""
        : causes.stream().map(Cause::code).collect(Collectors.joining(", ", " (", ")"));
  }

  private static String list(List<AssetId> assets) {
    return assets.stream().map(AssetId::value).collect(Collectors.joining(", "));
  }
}

package org.indexops.ops.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.activities.privateassets.QuarterTables;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.reports.summary.QuarterSummary;
import org.indexops.templates.CommitteePack;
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
        "Prints who has reported for a quarter, its findings, all that it releases, and who has signed it.")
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
    if (sheet.frozenFrom() != null) {
      print("The index is frozen from %s.", sheet.frozenFrom());
    }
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
      QuarterTables tables = new QuarterTables(result, sheet.decimals());
      print("%nThis quarter's history. %s.", tables.history());
      tables.all().forEach(this::print);
      sheet
          .notices()
          .forEach(
              notice ->
                  print(
                      "%nPublic notice, %s: %s%n%n%s",
                      sheet.published() ? "as issued" : "to be issued",
                      notice.subject(),
                      notice.text().indent(2)));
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

  private void print(CommitteePack.Section table) {
    print("%n%s", table.title());
    if (table.rows().isEmpty()) {
      print("  None.");
      return;
    }
    table.paragraphs().forEach(paragraph -> print("  %s", paragraph));
    List<List<String>> rows = new ArrayList<>(table.rows());
    rows.add(0, table.columns().stream().map(CommitteePack.Column::heading).toList());
    String format =
        IntStream.range(0, table.columns().size())
            .mapToObj(
                i ->
                    (table.columns().get(i).kind() == CommitteePack.Column.Kind.NUMBER
                            ? "  %"
                            : "  %-")
                        + rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow()
                        + "s")
            .collect(Collectors.joining());
    rows.forEach(row -> print("%s", format.formatted(row.toArray()).stripTrailing()));
  }

  private void print(String format, @Nullable Object... values) {
    spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
  }

  private static String list(List<AssetId> assets) {
    return assets.stream().map(AssetId::value).collect(Collectors.joining(", "));
  }
}

package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.activities.output.OutputFolder;
import org.indexops.activities.parallel.SetParallelRun;
import org.indexops.calculation.index.IndexId;
import org.indexops.intake.file.ParallelFiles;
import org.indexops.reports.reconcile.ReconciliationFiles;
import org.indexops.reports.reconcile.ReconciliationReport;
import org.indexops.reports.reconcile.ReconciliationRequest;
import org.indexops.templates.ReconciliationPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops reconcile}. */
@Command(
    name = "reconcile",
    description =
        "Holds another calculator's levels or constituents against ours. Exits with 3 on a break.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReconcileCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "INDEX", description = "Our index.")
  private String index;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description =
          "Their files, or folders of them, read as the feeds.yaml beside or among them says. Nothing is stored. Default: their figures that have been loaded.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "BP",
      description =
          "How far a level may differ, in basis points. Default: as parallel set has it, or else 1.")
  private @Nullable String tolerance;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day. Default: their first.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day. Default: their last.")
  private @Nullable LocalDate to;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many of a day's differences to list by security. Default: 20.")
  private int top = ReconciliationReport.TOP;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description = "A folder for the printable report.html, and for every difference as CSV.")
  private @Nullable Path out;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() throws IOException {
    if (top < 0 || index.isBlank()) {
      throw new ParameterException(
          spec.commandLine(), "Expected an index's id, and a count from 0 for --top.");
    }
    if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
      throw new ParameterException(
          spec.commandLine(), "Expected a folder for --out, but %s is a file.".formatted(out));
    }
    ReconciliationRequest request =
        new ReconciliationRequest(
            new IndexId(index),
            from,
            to,
            tolerance == null ? null : SetParallelRun.tolerance(tolerance));
    ParallelFiles files = paths.isEmpty() ? null : read(request.index());
    ReconciliationReport report =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(sql -> request.run(sql, families, files)));
    ReconciliationPage page = report.page(top);
    ReconciliationText.lines(page).forEach(spec.commandLine().getOut()::println);
    if (out != null) {
      OutputFolder folder = new OutputFolder(out);
      String html = page.html(home.configurationOf(home.homeOrDefault()).settings().providerName());
      folder.write("report.html", file -> file.write(html));
      ReconciliationFiles.write(report.result(), folder);
    }
    return page.agrees() ? ExitCodes.DONE : ExitCodes.NEEDS_A_PERSON;
  }

  private ParallelFiles read(IndexId id) throws IOException {
    try (MergedFolder merged = MergedFolder.of(paths)) {
      ParallelFiles files = ParallelFiles.read(merged.folder(), id);
      files
          .warnings()
          .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
      return files;
    }
  }
}

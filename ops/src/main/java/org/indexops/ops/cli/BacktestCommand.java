package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.indexops.activities.backtest.Backtest;
import org.indexops.activities.backtest.BacktestInputs;
import org.indexops.activities.backtest.SimulatedFamily;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.load.InMemoryLoad;
import org.indexops.intake.yaml.IndexesFile;
import org.indexops.ops.settings.Configuration;
import org.indexops.reports.backtest.BacktestReport;
import org.indexops.reports.backtest.Simulation;
import org.indexops.reports.export.Export;
import org.indexops.reports.export.IndexResults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops backtest}: the results of {@code run} and a report, with no store. */
@Command(
    name = "backtest",
    description =
        "Simulates a folder's indexes with no store, and writes their results and a report.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class BacktestCommand implements Callable<Integer> {
  private static final String AGAINST = "against";

  @Spec private CommandSpec spec;
  @Mixin private HistoryOptions history;

  @Option(
      names = "--against",
      paramLabel = "DIR2",
      description =
          "Other definitions to set beside DIR's. It may hold only indexes.yaml: unless it has prices, the tables that it lacks are DIR's.")
  private @Nullable Path against;

  @Option(
      names = {"--config", "--home"},
      paramLabel = "DIR",
      description = "A folder with settings.yaml and calendars/ to use. Its store is not opened.")
  private @Nullable Path config;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Configuration configuration =
        config == null
            ? Configuration.builtIn()
            : Configuration.read(HomeOptions.requireFolder(config, "--config"));
    TradingCalendars calendars = configuration.calendars();
    history.check(calendars);
    if (against != null) {
      history.requireCoverage(HomeOptions.requireFolder(against, "--against"), calendars);
    }
    InMemoryLoad load =
        InMemoryLoad.of(history.folder(), calendars, LocalDate.now(ZoneOffset.UTC), err::println);
    describe(history.folder(), load, Set.of(), err);
    InMemoryLoad other = against == null ? null : loadOther(load, against, err);

    Backtest backtest =
        new Backtest(
            calendars,
            configuration.settings().times(),
            configuration.notices(),
            history.backfill());
    List<Simulation> sides = new ArrayList<>();
    sides.add(
        new Simulation(
            other == null ? "Inputs" : "A", nameOf(history.folder()), simulate(backtest, load)));
    int exit = write(sides.get(0).families(), history.out(), err);
    if (other != null) {
      sides.add(new Simulation("B", nameOf(requireNonNull(against)), simulate(backtest, other)));
      exit = Math.max(exit, write(sides.get(1).families(), history.out().resolve(AGAINST), err));
    }
    String report =
        new BacktestReport(configuration.settings().providerName(), history.until(), sides)
            .page()
            .html();
    new OutputFolder(history.out()).write(BacktestReport.FILE, file -> file.write(report));
    err.println("Report: " + history.out().resolve(BacktestReport.FILE));
    return exit;
  }

  /** Both folders have an indexes.yaml, so a fault must say whose it is. */
  private InMemoryLoad loadOther(InMemoryLoad load, Path folder, PrintWriter err) {
    err.println("Reading --against " + folder);
    InMemoryLoad other = load.varied(folder, err::println);
    describe(folder, other, Set.copyOf(load.summary().warnings()), err);
    return other;
  }

  private void describe(Path folder, InMemoryLoad load, Set<String> said, PrintWriter err) {
    load.summary().skippedLines().forEach(err::println);
    load.summary().warnings().stream()
        .filter(warning -> !said.contains(warning))
        .forEach(warning -> err.println("warning: " + warning));
    history.warnIfPricesEnd(load.prices(), InMemoryLoad.BATCH, err);
    List<IndexDefinition> unlisted =
        load.data().indexes().stream().filter(index -> !index.methodology().hasCloses()).toList();
    if (unlisted.size() == load.data().indexes().size()) {
      throw new BadInputException(
          Fault.inFile(
              folder.resolve(IndexesFile.NAME).toString(),
              "expected an index of listed securities; a private index has no daily levels to back-test, and run gives its returns"));
    }
    unlisted.forEach(
        index ->
            err.println(
                "warning: %s is left out. A private index has no daily levels to back-test, and run gives its returns."
                    .formatted(index.id())));
  }

  private static String nameOf(Path folder) {
    return "the folder " + folder.normalize();
  }

  private static List<SimulatedFamily> simulate(Backtest backtest, InMemoryLoad load) {
    return Family.of(load.data().indexes()).stream()
        .filter(family -> family.root().methodology().hasCloses())
        .map(family -> backtest.run(family, BacktestInputs.of(load)))
        .toList();
  }

  private static int write(List<SimulatedFamily> families, Path out, PrintWriter err) {
    Export.Totals totals = IndexResults.simulated(families, new OutputFolder(out)).write();
    RunSummary summary =
        new RunSummary(
            families.stream().map(SimulatedFamily::view).toList(),
            families.stream().map(SimulatedFamily::stop).toList(),
            totals,
            out);
    summary.print(err);
    return summary.exitCode();
  }
}

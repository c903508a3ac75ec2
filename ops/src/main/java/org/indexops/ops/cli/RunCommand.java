package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.PriceStore;
import org.indexops.db.schedule.Backfill;
import org.indexops.db.schedule.LiveStore;
import org.indexops.db.schedule.Stop;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.yaml.IndexesFile;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.settings.Configuration;
import org.indexops.reports.export.Export;
import org.jooq.DSLContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code indexops run}: a backfill, through the same workflows as live running. */
@Command(
    name = "run",
    description = "Loads a folder, takes every step up to a date, and writes the results.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @ParentCommand private Commands commands;

  @Parameters(paramLabel = "DIR", description = "The input folder.")
  private Path folder;

  @Option(names = "--until", required = true, paramLabel = "DATE", description = "The last day.")
  private LocalDate until;

  @Option(names = "--out", required = true, paramLabel = "OUT", description = "The output folder.")
  private Path out;

  @Mixin private HomeOptions home;

  @Option(
      names = "--accept-price-moves",
      description = "Publish a close even if a price has moved by more than a factor of five.")
  private boolean acceptPriceMoves;

  @Option(names = "--verbose", description = "Show every step.")
  private boolean verbose;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Configuration configuration = home.configuration();
    checkBeforeStoring(configuration.calendars());
    Progress progress = new Progress(err, verbose);
    // Without a home the store is a throw-away one, whatever the environment names.
    boolean keeps = home.home().isPresent();
    try (Installation installation =
        Installation.open(
            () -> keeps ? Store.open(home.home()) : commands.temporaryStore(),
            keeps ? TemporalLink::open : TemporalLink::inProcess,
            configuration,
            (workflowId, text) -> progress.accept(text))) {
      Engine engine = installation.engine();
      DSLContext store = engine.database().reader();
      load(engine, err);
      engine.startWorker();
      List<Stop> stops = engine.run(new Backfill(until, acceptPriceMoves), actor());
      Export.Totals totals =
          new Export(store, engine.families(), new OutputFolder(out)).write(until);
      RunSummary summary = new RunSummary(engine.families().views(store), stops, totals, out);
      summary.print(err);
      return summary.exitCode();
    }
  }

  private void load(Engine engine, PrintWriter err) {
    DSLContext store = engine.database().reader();
    if (new LiveStore(store).anyLive()) {
      throw new BadInputException(
          Fault.inFile(
              "--home",
              "this store is live, and a backfill would approve its reviews automatically; use load, serve and export"));
    }
    LoadSummary load = engine.loader().backfill(folder, actor(), err::println);
    LoadCommand.report(load, err);
    new PriceStore(store)
        .lastDay(load.batch())
        .filter(last -> last.isBefore(DayCalendar.BUSINESS_DAYS.previousOrSame(until)))
        .ifPresent(
            last ->
                err.println(
                    "warning: prices end on %s, so levels up to %s carry those prices forward."
                        .formatted(last, until)));
  }

  /** Finds what would otherwise fail only after the inputs are stored. */
  private void checkBeforeStoring(TradingCalendars calendars) {
    HomeOptions.requireFolder(folder, "DIR");
    Path existing = out.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BadInputException(
          Fault.inFile(out.toString(), "expected a folder that can be written as --out"));
    }
    // The load reports this file's faults, together with all others.
    Faults faults = new Faults();
    List<IndexDefinition> definitions = IndexesFile.read(folder.resolve("indexes.yaml"), faults);
    if (faults.isEmpty()) {
      Family.of(definitions)
          .forEach(family -> new Timetable(family, List.of(), calendars).requireCoverage(until));
    }
  }

  private static String actor() {
    return System.getProperty("user.name");
  }
}

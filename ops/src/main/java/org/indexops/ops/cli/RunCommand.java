package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.indexops.activities.agenda.Frontiers;
import org.indexops.activities.export.Export;
import org.indexops.activities.export.OutputFolder;
import org.indexops.activities.intake.BadInputException;
import org.indexops.activities.intake.Fault;
import org.indexops.activities.intake.Faults;
import org.indexops.activities.intake.LoadSummary;
import org.indexops.activities.intake.Loader;
import org.indexops.activities.intake.yaml.IndexesFile;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.Database;
import org.indexops.db.agenda.Backfill;
import org.indexops.db.agenda.Stop;
import org.indexops.db.input.PriceStore;
import org.indexops.ops.engine.EmbeddedTemporal;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops run}: a backfill, through the same workflows as live running. */
@Command(
    name = "run",
    description = "Loads a folder, takes every step up to a date, and writes the results.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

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
    // The two servers take about as long as each other to start.
    CompletableFuture<EmbeddedTemporal> starting =
        CompletableFuture.supplyAsync(EmbeddedTemporal::new);
    try (Store store = Store.open(home.home())) {
      Database database = store.database();
      load(database, configuration, err);
      try (Engine engine =
          new Engine(
              database, starting.join().stubs(), configuration, new Progress(err, verbose))) {
        List<Stop> stops = engine.run(new Backfill(until, acceptPriceMoves), actor());
        Export.Totals totals =
            new Export(database.reader(), engine.families(), new OutputFolder(out)).write(until);
        RunSummary summary =
            new RunSummary(engine.families().all(database.reader()), stops, totals, out);
        summary.print(err);
        return summary.exitCode();
      }
    } finally {
      starting.thenAccept(EmbeddedTemporal::close).join();
    }
  }

  private void load(Database database, Configuration configuration, PrintWriter err) {
    LoadSummary load =
        new Loader(database, configuration.calendars(), Methodologies::canRun, new Frontiers())
            .load(folder, actor(), err::println);
    load.warnings().forEach(warning -> err.println("warning: " + warning));
    err.println(
        load.files().isEmpty()
            ? "The inputs have not changed since batch " + load.batch()
            : String.format(
                Locale.ROOT, "Stored %,d rows as batch %d", load.rowsStored(), load.batch()));
    new PriceStore(database.reader())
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

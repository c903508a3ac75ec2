package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.activities.output.OutputFolder;
import org.indexops.db.input.PriceStore;
import org.indexops.db.schedule.LiveStore;
import org.indexops.db.schedule.Stop;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.LoadSummary;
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

  @Mixin private HistoryOptions history;

  @Mixin private HomeOptions home;

  @Option(names = "--verbose", description = "Show every step.")
  private boolean verbose;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Configuration configuration = home.configuration();
    history.check(configuration.calendars());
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
      List<Stop> stops = engine.run(history.backfill(), actor());
      Export.Totals totals =
          new Export(store, engine.families(), new OutputFolder(history.out()))
              .write(history.until());
      RunSummary summary =
          new RunSummary(engine.families().views(store), stops, totals, history.out());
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
    LoadSummary load = engine.loader().backfill(history.folder(), actor(), err::println);
    LoadCommand.report(load, err);
    history.warnIfPricesEnd(new PriceStore(store), load.batch(), err);
  }

  private static String actor() {
    return System.getProperty("user.name");
  }
}

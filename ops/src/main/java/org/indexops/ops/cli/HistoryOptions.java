package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.PriceStore;
import org.indexops.db.schedule.Backfill;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.check.ScheduleCheck;
import org.indexops.intake.yaml.IndexesFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code backtest} both take. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class HistoryOptions {
  @Parameters(paramLabel = "DIR", description = "The input folder.")
  private Path folder;

  @Option(names = "--until", required = true, paramLabel = "DATE", description = "The last day.")
  private LocalDate until;

  @Option(names = "--out", required = true, paramLabel = "OUT", description = "The output folder.")
  private Path out;

  @Option(
      names = "--accept-price-moves",
      description = "Publish a close even if a price has moved by more than a factor of five.")
  private boolean acceptPriceMoves;

  Path folder() {
    return folder;
  }

  LocalDate until() {
    return until;
  }

  Path out() {
    return out;
  }

  Backfill backfill() {
    return new Backfill(until, acceptPriceMoves);
  }

  /** Finds what would otherwise fail only after the inputs are loaded. */
  void check(TradingCalendars calendars) {
    HomeOptions.requireFolder(folder, "DIR");
    Path existing = out.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BadInputException(
          Fault.inFile(out.toString(), "expected a folder that can be written as --out"));
    }
    requireCoverage(folder, calendars);
  }

  void requireCoverage(Path inputs, TradingCalendars calendars) {
    // The load reports this file's faults, together with all others.
    Faults faults = new Faults();
    IndexesFile.Contents file = IndexesFile.contents(inputs.resolve(IndexesFile.NAME), faults);
    List<IndexDefinition> definitions = file.indexes();
    new ScheduleCheck(calendars, file.lines(), faults).run(definitions);
    if (faults.isEmpty()) {
      Family.of(definitions)
          .forEach(family -> new Timetable(family, List.of(), calendars).requireCoverage(until));
    }
  }

  void warnIfPricesEnd(PriceStore prices, long batch, PrintWriter err) {
    prices
        .lastDay(batch)
        .filter(last -> last.isBefore(DayCalendar.BUSINESS_DAYS.previousOrSame(until)))
        .ifPresent(
            last ->
                err.println(
                    "warning: prices end on %s, so levels up to %s carry those prices forward."
                        .formatted(last, until)));
  }
}

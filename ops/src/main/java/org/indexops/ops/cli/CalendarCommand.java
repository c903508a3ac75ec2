package org.indexops.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indexops.ops.calendar.CalendarInput;
import org.indexops.ops.calendar.IndexStep;
import org.indexops.ops.calendar.MarketWarnings;
import org.indexops.ops.calendar.StepEvents;
import org.indexops.ops.calendar.StepTable;
import org.indexops.ops.settings.Configuration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops calendar}. It starts no database. */
@Command(name = "calendar", description = "Prints the dates of every step.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CalendarCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    CSV,
    ICS
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The input folder. Only indexes.yaml is needed.")
  private Path folder;

  @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day.")
  private LocalDate from;

  @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
  private LocalDate to;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or ics.")
  private Format format = Format.TABLE;

  @Option(
      names = "--market-classification",
      description =
          "Also each June's announcements, which happen only if a market is under review.")
  private boolean classification;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() throws IOException {
    if (to.isBefore(from)) {
      throw new ParameterException(spec.commandLine(), "Expected --to on or after --from, " + from);
    }
    // This command makes no home, so a mistyped one would silently drop the user's calendars.
    home.home().ifPresent(path -> HomeOptions.requireFolder(path, "--home"));
    Configuration configuration = home.configuration();
    CalendarInput input =
        CalendarInput.read(HomeOptions.requireFolder(folder, "DIR"), configuration.calendars());
    List<IndexStep> steps = input.steps(from, to, classification);
    PrintWriter out = spec.commandLine().getOut();
    switch (format) {
      case TABLE -> StepTable.printAligned(steps, out);
      case CSV -> StepTable.printCsv(steps, out);
      case ICS ->
          StepEvents.print(steps, configuration.settings().providerName(), Instant.now(), out);
    }
    out.flush();
    Stream.concat(
            input.warnings().stream(),
            new MarketWarnings(input.markets(), configuration.calendars())
                .about(steps, to).stream())
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    return ExitCodes.DONE;
  }
}

package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.activities.output.CsvOut;
import org.indexops.calculation.aids.Suggestions;
import org.indexops.intake.Faults;
import org.indexops.intake.load.ClassificationFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops classify}. It starts no database, and changes nothing. */
@Command(
    name = "classify",
    description = "Proposes free floats, foreign limits, GICS codes and countries, as CSV.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ClassifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description =
          "A folder with securities, and any of shareholders, share_capital, business_lines and domiciles.")
  private Path folder;

  @Option(
      names = "--on",
      required = true,
      paramLabel = "DATE",
      description = "The day for which to propose.")
  private LocalDate day;

  @Override
  public Integer call() throws IOException {
    Faults faults = new Faults();
    List<Suggestions.Suggestion> proposals =
        new ClassificationFolder(HomeOptions.requireFolder(folder, "DIR"), faults).proposals(day);
    CsvOut csv =
        new CsvOut(
            spec.commandLine().getOut(),
            "security_id",
            "column",
            "current",
            "proposed",
            "outcome",
            "reason");
    for (Suggestions.Suggestion one : proposals) {
      csv.row(
          one.security(),
          one.column(),
          one.current(),
          one.proposed(),
          one.proposed() == null
              ? "undecided"
              : one.proposed().equals(one.current()) ? "agrees" : "differs",
          one.reason());
    }
    csv.flush();
    faults
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    if (proposals.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: no row of shareholders, share_capital, business_lines or domiciles is dated by "
                  + day);
    }
    return ExitCodes.DONE;
  }
}

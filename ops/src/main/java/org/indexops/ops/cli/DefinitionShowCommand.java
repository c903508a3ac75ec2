package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.reports.summary.DefinitionSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code indexops definition show}. */
@Command(name = "show", description = "Prints every definition proposed since the store went live.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DefinitionShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    List<DefinitionSummary> views =
        Session.reading(
            home, (database, families) -> database.readConsistently(DefinitionSummary::all));
    PrintWriter out = spec.commandLine().getOut();
    if (views.isEmpty()) {
      out.println("No definition has been proposed since the store went live.");
    }
    for (DefinitionSummary sheet : views) {
      out.println(
          "%s, version %s: %s%s"
              .formatted(
                  sheet.family(),
                  sheet.version(),
                  sheet.state().code(),
                  sheet.effective() == null ? "" : ", effective " + sheet.effective()));
      sheet.changes().forEach(change -> out.println("  " + change));
      sheet
          .signatures()
          .forEach(
              signed ->
                  out.println(
                      "  %s by %s: %s"
                          .formatted(signed.act().code(), signed.actor(), signed.reason())));
      if (sheet.waitingFor() != null) {
        out.println("  It waits for " + sheet.waitingFor() + ".");
      }
    }
    return ExitCodes.DONE;
  }
}

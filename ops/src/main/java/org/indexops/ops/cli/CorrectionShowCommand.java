package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.indexops.activities.correction.CorrectionRecord;
import org.indexops.activities.family.FamilyView;
import org.indexops.db.correction.Measurement;
import org.indexops.db.input.RowChange;
import org.indexops.reports.summary.CorrectionSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops correction show}. */
@Command(
    name = "show",
    description = "Prints a family's corrections: their effect, the proposal and the outcome.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CorrectionShowCommand implements Callable<Integer> {
  private static final int INPUTS_SHOWN = 20;

  private record Shown(
      CorrectionSummary sheet, List<RowChange> inputs, Optional<String> unknownSender) {}

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "INDEX",
      description = "The index, or any other of its family.")
  private String index;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    List<Shown> views =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(sql -> read(families.holding(sql, index))));
    PrintWriter out = spec.commandLine().getOut();
    if (views.isEmpty()) {
      out.println("There are no corrections.");
    }
    views.forEach(shown -> print(shown, out));
    return ExitCodes.DONE;
  }

  private static List<Shown> read(FamilyView context) {
    return CorrectionSummary.of(context).stream()
        .map(
            sheet -> {
              CorrectionRecord file =
                  new CorrectionRecord(
                      context, context.stores().corrections().find(sheet.number()).orElseThrow());
              return new Shown(sheet, file.inputs(INPUTS_SHOWN + 1), file.unknownSender().note());
            })
        .toList();
  }

  private static void print(Shown shown, PrintWriter out) {
    CorrectionSummary sheet = shown.sheet();
    out.println(
        "Correction %s of %s: %s"
            .formatted(
                sheet.number(),
                sheet.family(),
                sheet.settled() == null ? "open" : sheet.settled().outcome().code()));
    out.println(
        "  Batch %s, loaded by %s, reaches back to %s."
            .formatted(sheet.batch(), String.join(" and ", sheet.loadedBy()), sheet.firstDay()));
    shown.inputs().stream()
        .limit(INPUTS_SHOWN)
        .forEach(change -> out.println(RowChangeText.of(change)));
    if (shown.inputs().size() > INPUTS_SHOWN) {
      out.println("  The console and the API list more.");
    }
    shown.unknownSender().ifPresent(note -> out.println("  " + note));
    Measurement measured = sheet.measured();
    if (measured != null) {
      out.println(
          "  Measured up to %s. %s%s"
              .formatted(
                  measured.lastDay(),
                  measured.grounds(),
                  measured.proposal() == null
                      ? ""
                      : " Proposal: " + measured.proposal().code() + "."));
      measured
          .wildMoves()
          .forEach(move -> out.println("  This would have held a close: " + move + "."));
    }
    sheet
        .effects()
        .forEach(
            line ->
                out.println(
                    String.format(
                        Locale.ROOT,
                        "  %-18s %+10.2f bp  %s %s on %s: %.6f to %.6f; differs from %s",
                        line.index(),
                        line.basisPoints(),
                        line.currency(),
                        line.variant().code(),
                        line.date(),
                        line.published(),
                        line.corrected(),
                        line.firstDay())));
    if (sheet.decided() != null) {
      out.println(
          "  %s decided %s: %s"
              .formatted(
                  sheet.decided().actor(),
                  sheet.decided().choice().code(),
                  sheet.decided().reason()));
    }
    if (sheet.waitingFor() != null) {
      out.println("  It waits for " + sheet.waitingFor() + ".");
    }
  }
}

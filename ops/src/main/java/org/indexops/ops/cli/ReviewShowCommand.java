package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.reports.summary.ReviewSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code indexops review show}. */
@Command(name = "show", description = "Prints a proposal's current version, and who has signed it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReviewShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ReviewArguments review;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    ReviewSummary sheet =
        Session.on(home, operations -> operations.review(review.index, review.period));
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "%s, version %s: %s"
            .formatted(
                sheet.review(),
                sheet.version(),
                sheet.announced() && sheet.state() == ApprovalState.APPROVED
                    ? "announced"
                    : sheet.state().code()));
    out.println(
        "Cut-off %s, announcement %s, implementation %s"
            .formatted(sheet.cutOff(), sheet.announce(), sheet.implement()));
    if (sheet.universeCutOff() != null) {
      out.println(
          "That cut-off is of prices. The universe's is %s, and that of liquidity %s"
              .formatted(sheet.universeCutOff(), sheet.liquidityCutOff()));
    }
    if (sheet.waitingFor() != null) {
      out.println("It waits for " + sheet.waitingFor() + ".");
    }
    out.println();
    if (sheet.lines().isEmpty()) {
      out.println("No additions or deletions.");
    }
    sheet
        .lines()
        .forEach(
            line ->
                out.println(
                    "%-16s %-8s %s (%s)%s: %s"
                        .formatted(
                            line.index(),
                            line.verdict().code(),
                            line.security(),
                            line.name(),
                            line.fif() == null ? "" : ", FIF " + line.fif().toPlainString(),
                            line.reason())));
    sheet.updates().forEach(line -> out.println(update(line)));
    if (!sheet.suggestions().isEmpty()) {
      out.println();
      out.println(
          "Suggested deletions, which are not in the proposal. To take one: indexops review amend INDEX %s --security ID --action drop"
              .formatted(review.period));
    }
    sheet
        .suggestions()
        .forEach(
            suggestion ->
                out.println(
                    "%-16s %-8s %s (%s): %s"
                        .formatted(
                            suggestion.index(),
                            "suggest",
                            suggestion.security(),
                            suggestion.name(),
                            suggestion.reason())));
    out.println();
    sheet
        .signatures()
        .forEach(
            signed ->
                out.println(
                    "Version %s: %s by %s: %s"
                        .formatted(
                            signed.version(),
                            signed.act().code(),
                            signed.actor(),
                            signed.reason())));
    out.println();
    out.println("History");
    sheet.history().forEach(line -> out.println(entry(line)));
    return ExitCodes.DONE;
  }

  static String update(ReviewChanges.Line line) {
    return "%-16s %-8s %s (%s): %s"
        .formatted(
            line.indexId(),
            line.change(),
            line.securityId(),
            line.name(),
            ReviewChanges.inWords(line));
  }

  static String difference(ReviewHistory.Difference one) {
    return "%s%s from %s to %s: %s"
        .formatted(
            one.securityId() == null
                ? ""
                : "%-16s %s (%s): ".formatted(one.indexId(), one.securityId(), one.name()),
            one.what(),
            Objects.toString(one.before(), "none"),
            Objects.toString(one.after(), "none"),
            one.reason());
  }

  private static String entry(ReviewHistory.Line line) {
    return "%-20s %-11s batch %-4s %s: %s%s%s"
        .formatted(
            line.at() == null ? "" : line.at().truncatedTo(ChronoUnit.SECONDS),
            line.version() == null ? "" : "version " + line.version(),
            line.batch(),
            line.actor(),
            line.securityId() == null
                ? ""
                : "%s in %s: ".formatted(line.securityId(), line.indexId()),
            line.what(),
            line.reason().isEmpty() ? "" : " (" + line.reason() + ")");
  }
}

package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indexops.activities.review.NearThreshold;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.reports.preview.Preview;
import org.indexops.reports.preview.Previewer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops review preview}. */
@Command(
    name = "preview",
    description = "Prints what a review would decide, and what its data lacks. Stores nothing.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReviewPreviewCommand implements Callable<Integer> {
  private static final int FIRST = 10;

  @Spec private CommandSpec spec;

  @Mixin private ReviewArguments review;

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "Leave out all later data. Default: the latest.")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--with",
      paramLabel = "DIR",
      description = "Input files to read on top of the store. They are not loaded.")
  private @Nullable Path with;

  @Option(
      names = "--since",
      paramLabel = "DATE",
      description =
          "The day of the preview to compare with. Default: the business day before, or with --with the same day without the files.")
  private @Nullable LocalDate since;

  @Option(
      names = "--nearest",
      paramLabel = "N",
      description = "Names from each side of a threshold. Default: ${DEFAULT-VALUE}.")
  private int nearest = NearThreshold.EACH_SIDE;

  @Option(
      names = "--all",
      description =
          "Print every update and finding, not only the first " + FIRST + " of each kind.")
  private boolean all;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    Preview preview =
        Session.reading(
            home,
            (database, families) ->
                Previewer.of(
                    database,
                    families,
                    new Preview.Request(review.index, review.period, asOf, since, with, nearest)));
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Preview of %s on the data of %s. Confidential; nothing is stored."
            .formatted(preview.review(), preview.asOf()));
    out.println(
        "Cut-off %s, announcement %s, implementation %s"
            .formatted(preview.cutOff(), preview.announce(), preview.implement()));
    if (!preview.files().isEmpty()) {
      out.println("With " + String.join(", ", preview.files()));
    }
    preview.notes().forEach(out::println);
    section(
        "One-way turnover",
        preview.totals().stream()
            .map(
                totals ->
                    String.format(
                        Locale.ROOT,
                        "%-16s %.2f%%: %s members, %s to add, %s to delete, %s to update",
                        totals.indexId(),
                        totals.turnover() * 100,
                        totals.before(),
                        totals.additions(),
                        totals.deletions(),
                        totals.updates()))
            .toList());
    section(
        "Likely additions and deletions",
        preview.changes().stream()
            .filter(line -> !line.change().equals(ReviewChanges.UPDATE))
            .map(
                line ->
                    "%-16s %-8s %s (%s): %s"
                        .formatted(
                            line.indexId(),
                            line.change(),
                            line.securityId(),
                            line.name(),
                            line.reason()))
            .toList());
    section(
        "Updates of shares and FIFs",
        first(
            preview.changes().stream()
                .filter(line -> line.change().equals(ReviewChanges.UPDATE))
                .map(ReviewShowCommand::update)
                .toList()));
    section(
        "Nearest each threshold",
        preview.nearest().stream()
            .map(
                near ->
                    "%-16s %s: %s %s (%s), %s: %s"
                        .formatted(
                            near.indexId(),
                            near.testInWords(),
                            near.distanceInWords(),
                            near.securityId(),
                            near.name(),
                            near.verdict(),
                            near.reason()))
            .toList());
    if (preview.since() != null) {
      section(
          "Changed since "
              + preview.since()
              + (preview.files().isEmpty() ? "" : " without the extra files"),
          preview.differences().stream().map(ReviewShowCommand::difference).toList());
    }
    out.println();
    out.println("Data checklist");
    for (Preview.Check check : preview.checklist()) {
      out.println(
          "%s: %s"
              .formatted(
                  check.title(),
                  !check.applies()
                      ? "not used"
                      : check.findings().isEmpty()
                          ? "clear"
                          : check.findings().size() + " to check"));
      first(
              check.findings().stream()
                  .map(finding -> finding.subject() + ": " + finding.text())
                  .toList())
          .forEach(line -> out.println("  " + line));
    }
    return ExitCodes.DONE;
  }

  private void section(String title, List<String> lines) {
    PrintWriter out = spec.commandLine().getOut();
    out.println();
    out.println(title + (lines.isEmpty() ? ": none" : ""));
    lines.forEach(out::println);
  }

  private List<String> first(List<String> lines) {
    return all || lines.size() <= FIRST
        ? lines
        : Stream.concat(
                lines.stream().limit(FIRST),
                Stream.of("and %s more, which --all prints".formatted(lines.size() - FIRST)))
            .toList();
  }
}

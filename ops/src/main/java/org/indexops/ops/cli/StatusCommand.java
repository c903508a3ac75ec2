package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.indexops.activities.warning.OpenWarnings;
import org.indexops.ops.engine.Operations;
import org.indexops.reports.status.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops status}. */
@Command(
    name = "status",
    description =
        "Shows what is due, what waits on whom, what is late or has failed, and the open warnings.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class StatusCommand implements Callable<Integer> {
  private static final DateTimeFormatter UTC =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final int UPCOMING_SHOWN = 5;
  private static final int ALERTS_SHOWN = 5;
  private static final int WARNINGS_SHOWN = 10;

  @Spec private CommandSpec spec;

  @Option(names = "--all", description = "Show every upcoming step, and more alerts and warnings.")
  private boolean all;

  @Option(
      names = "--check",
      description = "Exit with 3 if a step needs a person, or a live warning is open.")
  private boolean check;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    Status status = Session.on(home, Operations::status);
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "It is %s%s. Times are in UTC."
            .formatted(
                UTC.format(status.now()), status.rehearsal() ? " on this rehearsal's clock" : ""));
    status.families().forEach(family -> print(family, out));
    if (!status.alerts().isEmpty()) {
      out.println("\nLatest alerts");
      status.alerts().stream()
          .limit(all ? Long.MAX_VALUE : ALERTS_SHOWN)
          .forEach(
              alert ->
                  out.println(
                      "  %s  %s: %s"
                          .formatted(
                              UTC.format(alert.at()), alert.kind().code(), alert.message())));
    }
    print(status.warnings(), out);
    return check && !status.isAllWell() ? ExitCodes.NEEDS_A_PERSON : ExitCodes.DONE;
  }

  private void print(OpenWarnings warnings, PrintWriter out) {
    if (warnings.total() == 0) {
      return;
    }
    out.println("\nOpen warnings: " + warnings.summary());
    int shown = Math.min(warnings.latest().size(), all ? Integer.MAX_VALUE : WARNINGS_SHOWN);
    warnings
        .latest()
        .subList(0, shown)
        .forEach(warning -> out.println(WarningListCommand.line(warning)));
    if (shown < warnings.total()) {
      out.println("  ... and %s more: indexops warning list".formatted(warnings.total() - shown));
    }
    out.println(
        "  Once looked at: indexops warning acknowledge --numbers N --reason TEXT (or --kind, --batch, --backfill)");
  }

  private void print(Status.FamilyStatus family, PrintWriter out) {
    out.println(
        "\n%s: %s%s"
            .formatted(
                family.family(),
                family.liveFrom() == null
                    ? "not live"
                    : "live since " + UTC.format(family.liveFrom()),
                family.lastClose() == null ? "" : ", closed up to " + family.lastClose()));
    if (family.problem() != null) {
      out.println("  failed    " + family.problem());
    }
    int upcoming = 0;
    for (Status.Item item :
        family.items().stream().sorted(Comparator.comparing(Status.Item::state)).toList()) {
      if (all || item.state() != Status.State.UPCOMING || upcoming++ < UPCOMING_SHOWN) {
        out.println(
            "  %-9s %s  %s %s"
                .formatted(
                    item.state().code(), UTC.format(item.due()), item.cycle(), item.step().code()));
        if (item.detail() != null) {
          out.println(
              "            "
                  + item.detail()
                  + (item.deadline() == null
                      ? ""
                      : " Deadline: " + UTC.format(item.deadline()) + "."));
        }
      }
    }
    if (family.problem() != null
        || family.items().stream().anyMatch(item -> item.state() == Status.State.FAILED)) {
      out.println(
          "  Once the cause is mended: indexops step retry %s --reason TEXT"
              .formatted(family.family()));
    }
  }
}

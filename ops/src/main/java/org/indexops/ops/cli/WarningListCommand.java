package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.activities.family.Families;
import org.indexops.activities.warning.OpenWarnings;
import org.indexops.db.query.RowSource;
import org.indexops.db.query.WarningQueries;
import org.indexops.db.warning.WarningFilter;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops warning list}. */
@Command(
    name = "list",
    description = "Prints every open warning: the live ones first, and the newest first.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class WarningListCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--kind", paramLabel = "KIND", description = "Only those of one kind.")
  private @Nullable String kind;

  @Option(names = "--batch", paramLabel = "BATCH", description = "Only those of one load.")
  private @Nullable Integer batch;

  @Option(
      names = "--index",
      paramLabel = "INDEX",
      description = "Only those of this index's family.")
  private @Nullable String index;

  @Option(
      names = "--acknowledged",
      description = "Those acknowledged instead, with who did so and why.")
  private boolean acknowledged;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    List<String> lines =
        Session.reading(
            home, (database, families) -> database.readConsistently(sql -> lines(sql, families)));
    PrintWriter out = spec.commandLine().getOut();
    lines.forEach(out::println);
    if (lines.isEmpty()) {
      out.println("There are no such warnings.");
    }
    return ExitCodes.DONE;
  }

  private List<String> lines(DSLContext sql, Families families) {
    WarningFilter which =
        WarningFilter.of(kind, batch, index == null ? null : families.holding(sql, index).id());
    RowSource.Query every = new RowSource.Query("", null, false);
    WarningQueries queries = new WarningQueries(sql);
    List<String> lines = new ArrayList<>();
    if (acknowledged) {
      queries
          .acknowledged(which)
          .forEach(
              every,
              warning ->
                  lines.add(
                      "%6s  %s  %s: %s%n        Acknowledged by %s: %s"
                          .formatted(
                              warning.number(),
                              warning.date(),
                              warning.kind(),
                              warning.message(),
                              warning.actor(),
                              warning.reason())));
    } else {
      queries.open(which).forEach(every, warning -> lines.add(line(warning)));
    }
    return lines;
  }

  static String line(WarningQueries.Open warning) {
    return "%6s  %s  %s%s, %s: %s"
        .formatted(
            warning.number(),
            warning.date(),
            OpenWarnings.source(warning),
            warning.live() ? "" : " (backfill)",
            warning.kind(),
            warning.message());
  }
}

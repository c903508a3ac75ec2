package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.privateassets.QuarterPack;
import org.indexops.activities.privateassets.QuarterRecord;
import org.indexops.db.Sha256;
import org.indexops.templates.NoticeRenderer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops private pack}. */
@Command(
    name = "pack",
    description = "Writes a quarter's committee pack: the one that was approved, or else a draft.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PrivatePackCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "INDEX", description = "The private index.")
  private String index;

  @Parameters(index = "1", paramLabel = "PERIOD", description = "The quarter, such as 2027-Q1.")
  private String period;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The HTML file to write.")
  private Path out;

  @Option(
      names = "--proposal-version",
      paramLabel = "N",
      description = "A version that was approved. Default: the current one.")
  private @Nullable Integer version;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    NoticeRenderer renderer = home.configurationOf(home.homeOrDefault()).notices();
    byte[] document =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(
                    sql ->
                        new QuarterPack(
                                QuarterRecord.named(families.holding(sql, index), period), renderer)
                            .document(version)));
    try {
      Files.write(out, document);
    } catch (IOException e) {
      throw new Refusal(
          "Cannot write %s. Expected a file in a folder that exists and can be written to."
              .formatted(out));
    }
    spec.commandLine()
        .getOut()
        .println("Wrote %s, with SHA-256 %s.".formatted(out, Sha256.of(document)));
    return ExitCodes.DONE;
  }
}

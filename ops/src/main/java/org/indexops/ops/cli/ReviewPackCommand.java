package org.indexops.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.indexops.activities.review.ReviewPack;
import org.indexops.db.Sha256;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops review pack}. */
@Command(
    name = "pack",
    description = "Writes a review's committee pack: as it was approved, or else a draft.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReviewPackCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ReviewArguments review;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The HTML file to write.")
  private Path out;

  @Option(
      names = "--proposal-version",
      paramLabel = "N",
      description = "An approved version. Default: the current one.")
  private @Nullable Integer version;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() throws IOException {
    String provider = home.configurationOf(home.homeOrDefault()).settings().providerName();
    byte[] pack =
        Session.reading(
            home,
            (database, families) ->
                database.readConsistently(
                    sql -> ReviewPack.find(review.selected(families, sql), version, provider)));
    Files.write(out, pack);
    spec.commandLine()
        .getOut()
        .println("Wrote %s. Its SHA-256 is %s.".formatted(out, Sha256.of(pack)));
    return ExitCodes.DONE;
  }
}

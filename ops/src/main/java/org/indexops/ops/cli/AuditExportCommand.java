package org.indexops.ops.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.indexops.activities.family.Refusal;
import org.indexops.db.audit.TrailHead;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops audit export}. */
@Command(
    name = "export",
    description =
        "Packs the records of a review or a period into a zip file that verifies without the store.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class AuditExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private AuditScope scope;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "ZIP",
      description = "The file to write, which must be new.")
  private Path out;

  @Mixin private ActorOption actor;
  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    Refusal.unless(
        !Files.exists(out) && Files.isDirectory(requireNonNull(out.toAbsolutePath().getParent())),
        "Expected a new file in an existing folder as --out, not %s.",
        out);
    TrailHead head =
        Session.reading(
            home,
            (database, families) ->
                scope
                    .of(scope.context(database.reader(), families))
                    .write(database, families, out, actor.name()));
    spec.commandLine()
        .getOut()
        .println("Wrote %s. Keep its head apart from it: %s".formatted(out, head));
    return ExitCodes.DONE;
  }
}

package org.indexops.ops.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops export}. */
@Command(name = "export", description = "Writes a home's results to an output folder.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--out", required = true, paramLabel = "OUT", description = "The output folder.")
  private Path out;

  @Mixin private HomeOptions home;

  @Override
  public Integer call() {
    return Session.on(
        home,
        operations -> {
          operations.export(out);
          spec.commandLine().getErr().println("Wrote the results to " + out);
          return ExitCodes.DONE;
        });
  }
}

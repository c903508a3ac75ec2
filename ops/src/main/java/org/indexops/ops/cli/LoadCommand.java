package org.indexops.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.Skipped;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops load}. */
@Command(name = "load", description = "Loads files or folders into a home, as one batch.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class LoadCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Input files, or folders of them.")
  private List<Path> paths;

  @Mixin private ActorOption actor;
  @Mixin private HomeOptions home;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try (MergedFolder files = MergedFolder.of(paths)) {
      LoadSummary load =
          Session.creatingIfNeedBe(
              home, operations -> operations.load(files.folder(), actor.name(), err::println));
      report(load, err);
      return readNoNamedFile(load) ? ExitCodes.BAD_INPUT : ExitCodes.DONE;
    }
  }

  /** A folder may hold anything, but whoever names files expects one of them to load. */
  private boolean readNoNamedFile(LoadSummary load) {
    List<String> unread = load.unread().stream().map(Skipped::file).toList();
    return load.rowsStored() == 0
        && paths.stream()
            .allMatch(
                path ->
                    Files.isRegularFile(path)
                        && unread.contains(String.valueOf(path.getFileName())));
  }

  static void report(LoadSummary load, PrintWriter err) {
    load.report().forEach(err::println);
  }
}

package org.indexops.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.indexops.ops.demo.DemoDecisions;
import org.indexops.ops.demo.DemoInstallation;
import org.indexops.ops.demo.DemoWorld;
import org.indexops.ops.settings.Configuration;
import org.indexops.ops.web.table.Links;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops demo}. */
@Command(
    name = "demo",
    description =
        "Opens the console on a synthetic market with two years already run, and a clock that you can advance.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The console's port on 127.0.0.1. Default: 8080.")
  private int port = 8080;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Progress progress = new Progress(err, false);
    err.println("Inventing a market, and running its first two years");
    try (Shutdown shutdown = new Shutdown();
        DemoInstallation stage =
            DemoInstallation.open(
                Configuration.builtIn(),
                DemoWorld.OPENS_AT,
                (workflowId, text) -> progress.accept(text))) {
      Path input = stage.home().resolve("input");
      DemoWorld.write(input);
      return new DemoService(stage, port, err)
          .run(
              input,
              lastPrice -> Optional.empty(),
              operations -> {
                DemoDecisions.set(operations);
                return Links.review(DemoWorld.MAIN_INDEX, DemoWorld.OPEN_REVIEW);
              },
              shutdown);
    }
  }
}

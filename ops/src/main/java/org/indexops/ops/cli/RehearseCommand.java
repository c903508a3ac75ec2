package org.indexops.ops.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.indexops.ops.demo.DemoDecisions;
import org.indexops.ops.demo.DemoInstallation;
import org.indexops.ops.demo.OpeningDay;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.settings.Configuration;
import org.indexops.ops.web.table.Links;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code indexops rehearse}. */
@Command(
    name = "rehearse",
    description =
        "Opens the console on your own folder, with a clock that you can advance. Nothing is kept or delivered.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RehearseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The input folder.")
  private Path folder;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description =
          "The day to go live; earlier days are backfilled. Default: just before the last review that the prices cover is announced.")
  private @Nullable LocalDate from;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The console's port on 127.0.0.1. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "The folder with settings.yaml, calendars/ and templates/.")
  private @Nullable Path config;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Progress progress = new Progress(err, false);
    HomeOptions.requireFolder(folder, "DIR");
    Configuration configuration =
        config == null
            ? Configuration.builtIn()
            : Configuration.read(HomeOptions.requireFolder(config, "--config"));
    try (Shutdown shutdown = new Shutdown();
        DemoInstallation stage =
            DemoInstallation.open(
                configuration, Instant.now(), (workflowId, text) -> progress.accept(text))) {
      Engine engine = stage.installation().engine();
      return new DemoService(stage, port, err)
          .run(
              folder,
              lastPrice ->
                  Optional.ofNullable(from)
                      .or(() -> lastPrice.map(day -> OpeningDay.of(engine, day))),
              this::setScene,
              shutdown);
    }
  }

  /** Whoever names a day finds its reviews as they would be, not yet submitted. */
  private String setScene(Operations operations) {
    return from != null
        ? "/"
        : DemoDecisions.submitWaitingReviews(operations).stream()
            .findFirst()
            .flatMap(Links::cycle)
            .orElse("/");
  }
}

package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.indexops.activities.agenda.StepLog;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.remote.ServiceFile;
import org.indexops.ops.service.HomeChores;
import org.indexops.ops.service.Service;
import org.indexops.ops.web.WebOptions;
import org.indexops.ops.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code indexops serve}. */
@Command(
    name = "serve",
    description = "Runs the service: every step fires on its date, until the process is stopped.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The console's and the API's port. 0 picks a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. Default: 127.0.0.1, which only this machine reaches.")
  private String bind = "127.0.0.1";

  @Mixin private HomeOptions home;

  @Override
  @SuppressWarnings("try") // The service works by being open.
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    StepLog log =
        (workflowId, text) ->
            err.println(
                "%s [%s] %s"
                    .formatted(Instant.now().truncatedTo(ChronoUnit.MILLIS), workflowId, text));
    Path folder = home.homeOrDefault();
    try (Shutdown shutdown = new Shutdown();
        Installation installation =
            Installation.open(
                () -> Store.open(Optional.of(folder)),
                TemporalLink::open,
                home.configurationOf(folder),
                log);
        WebServer web = new WebServer(installation.engine(), new WebOptions(bind, port), log);
        Service service = new Service(installation.engine(), log);
        ServiceFile published = web.publishIn(folder, installation.store())) {
      HomeChores.of(installation.engine(), folder, log).forEach(service::repeat);
      log.line("service", "Serving %s at %s".formatted(folder.toAbsolutePath(), web.address()));
      shutdown.await();
      log.line("service", "Stopping");
    }
    return ExitCodes.DONE;
  }
}

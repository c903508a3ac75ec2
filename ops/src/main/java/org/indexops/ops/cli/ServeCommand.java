package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.indexops.activities.step.StepLog;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.service.Service;
import org.indexops.ops.service.TransferTasks;
import org.indexops.ops.web.WebOptions;
import org.indexops.ops.web.WebServer;
import org.indexops.ops.web.access.Users;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code indexops serve}. */
@Command(
    name = "serve",
    description = "Runs the service: every step fires on its date, until the process is stopped.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private WebArguments listening;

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
    WebOptions options = listening.options();
    try (Shutdown shutdown = new Shutdown();
        Installation installation =
            Installation.open(
                () -> Store.open(Optional.of(folder)),
                TemporalLink::open,
                home.configurationOf(folder),
                log);
        WebServer web = new WebServer(installation.engine(), options, log);
        Service service = new Service(installation.engine(), log);
        ServiceFile published = web.publishIn(folder, installation.store())) {
      TransferTasks.of(installation.engine(), folder, log).forEach(service::repeat);
      log.line("service", "Serving %s at %s".formatted(folder.toAbsolutePath(), web.address()));
      new Users(installation.store().database(), options.wall())
          .addFirstAdmin()
          .ifPresent(
              password ->
                  log.line("service", "Log in as admin with the one-time password " + password));
      shutdown.await();
      log.line("service", "Stopping");
    }
    return ExitCodes.DONE;
  }
}

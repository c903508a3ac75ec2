package org.indexops.ops.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.indexops.activities.step.StepLog;
import org.indexops.db.input.PriceStore;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.demo.DemoInstallation;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.service.Service;
import org.indexops.ops.web.WebOptions;
import org.indexops.ops.web.WebServer;

/**
 * Runs a {@link DemoInstallation} with its console, until the process is stopped. Anyone may log
 * in, so it listens only on loopback.
 */
record DemoService(DemoInstallation stage, int port, PrintWriter err) {

  /**
   * {@code firstDay} may move the clock before going live, given the day on which prices end.
   * {@code setScene} gives the page that users land on.
   */
  @SuppressWarnings("try") // The service works by being open.
  int run(
      Path input,
      Function<Optional<LocalDate>, Optional<LocalDate>> firstDay,
      Function<Operations, String> setScene,
      Shutdown shutdown)
      throws InterruptedException {
    Installation installation = stage.installation();
    StepLog log = (source, text) -> err.println("[%s] %s".formatted(source, text));
    AtomicReference<String> firstPage = new AtomicReference<>("/");
    stage.clock().setPreparing(true);
    // First, so that a port in use is reported before the wait.
    try (WebServer web =
        new WebServer(
            installation.engine(),
            WebOptions.loopback(port).with(stage.offers(firstPage::get)),
            log)) {
      LoadSummary load =
          installation.engine().loader().backfill(input, DemoInstallation.OPERATOR, err::println);
      LoadCommand.report(load, err);
      firstDay
          .apply(new PriceStore(installation.engine().database().reader()).lastDay(load.batch()))
          .ifPresent(day -> stage.clock().startAt(day.atTime(7, 0).toInstant(ZoneOffset.UTC)));
      try (Service service = new Service(installation.engine(), log);
          ServiceFile published = web.publishIn(stage.home(), installation.store())) {
        stage.clock().settle();
        firstPage.set(setScene.apply(installation.operations()));
        stage.clock().setPreparing(false);
        err.println(
            "%nOpen %s and choose a user. Commands reach it with --home %s%nCtrl-C stops it and throws everything away."
                .formatted(web.address(), stage.home()));
        shutdown.await();
      }
    }
    return ExitCodes.DONE;
  }
}

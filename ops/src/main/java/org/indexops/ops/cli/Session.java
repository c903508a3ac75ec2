package org.indexops.ops.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.indexops.activities.family.BusinessClock;
import org.indexops.activities.family.Families;
import org.indexops.db.Database;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.engine.ServiceAddress;
import org.indexops.ops.engine.ServiceFile;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.remote.RemoteOperations;
import org.indexops.ops.settings.Configuration;

/** Gives a command the {@link Operations} of a home for as long as it needs them. */
final class Session {
  private Session() {}

  /** For a home that has been used. */
  static <T> T on(HomeOptions home, Function<Operations, T> work) {
    return on(home, Store::existing, work);
  }

  static <T> T creatingIfNeedBe(HomeOptions home, Function<Operations, T> work) {
    return on(home, folder -> Store.open(Optional.of(folder)), work);
  }

  private static <T> T on(
      HomeOptions home, Function<Path, Store> store, Function<Operations, T> work) {
    Path folder = home.homeOrDefault();
    Optional<ServiceAddress> service = ServiceFile.running(folder);
    if (service.isPresent()) {
      return work.apply(new RemoteOperations(service.get()));
    }
    try (Installation installation =
        Installation.open(
            () -> store.apply(folder),
            TemporalLink::open,
            home.configurationOf(folder),
            (workflowId, text) -> {})) {
      // A real server has the service's workers. Here, one takes the decision and no steps.
      if (installation.temporal().server() != null) {
        installation.engine().startWorker();
      }
      return work.apply(installation.operations());
    }
  }

  /** For commands that only read. It starts no Temporal, and works beside a running service. */
  static <T> T reading(HomeOptions home, BiFunction<Database, Families, T> work) {
    Path folder = home.homeOrDefault();
    Configuration configuration = home.configurationOf(folder);
    try (Store store = Store.existing(folder)) {
      return work.apply(
          store.database(),
          new Families(
              configuration.calendars(),
              configuration.settings().times(),
              new BusinessClock(Clock.systemUTC())));
    }
  }
}

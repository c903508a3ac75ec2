package org.indexops.ops.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;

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
}

package org.indexops.ops.engine;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.indexops.activities.step.StepLog;
import org.indexops.db.StoreException;
import org.indexops.ops.settings.Configuration;

/** A store, a Temporal link and the engine on them, opened and closed together. */
public record Installation(Store store, TemporalLink temporal, Engine engine)
    implements AutoCloseable {

  public static Installation open(
      Supplier<Store> stores,
      Supplier<TemporalLink> links,
      Configuration configuration,
      StepLog log) {
    // The two embedded servers take about as long as each other to start.
    CompletableFuture<TemporalLink> starting = CompletableFuture.supplyAsync(links);
    Store store = null;
    try {
      store = stores.get();
      TemporalLink temporal = starting.join();
      return new Installation(
          store,
          temporal,
          new Engine(store.database(), temporal.client(), configuration, Clock.systemUTC(), log));
    } catch (RuntimeException e) {
      if (store != null) {
        store.close();
      }
      starting.thenAccept(TemporalLink::close).exceptionally(failure -> null).join();
      throw e.getCause() instanceof StoreException explained ? explained : e;
    }
  }

  public Operations operations() {
    return new LocalOperations(engine);
  }

  @Override
  public void close() {
    try (store;
        temporal) {
      engine.close();
    }
  }
}

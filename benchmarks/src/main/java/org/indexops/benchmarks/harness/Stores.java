package org.indexops.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.indexops.activities.step.StepLog;
import org.indexops.db.schedule.Backfill;
import org.indexops.db.schedule.Stop;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Store;
import org.indexops.ops.engine.TemporalLink;
import org.indexops.ops.settings.Configuration;

/** New stores that flush each commit to disk, as a home's does. */
public final class Stores {
  private Stores() {}

  public static Installation open(Bench bench, Supplier<TemporalLink> temporal, StepLog log)
      throws IOException {
    Path home = bench.newFolder();
    return Installation.open(
        () -> Store.embedded(Optional.of(home)), temporal, Configuration.builtIn(), log);
  }

  public static Installation open(Bench bench) throws IOException {
    return open(bench, TemporalLink::inProcess, (workflow, text) -> {});
  }

  public static void load(Engine engine, Path folder) {
    engine.loader().load(folder, "benchmark", progress -> {});
  }

  /** Throws if any family stops short. */
  public static void runUntil(Engine engine, LocalDate day) throws InterruptedException {
    for (Stop stop : engine.run(new Backfill(day, false), "benchmark")) {
      if (stop.kind() != Stop.Kind.REACHED) {
        throw new IllegalStateException(stop.message());
      }
    }
  }
}

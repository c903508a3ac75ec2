package org.indexops.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.indexops.benchmarks.harness.DevServer;
import org.indexops.db.Database;
import org.indexops.ops.engine.Installation;
import org.indexops.ops.engine.Store;
import org.indexops.ops.settings.Configuration;

/**
 * A worker in a JVM of its own. It says when it is ready, and ends with its standard input. It
 * fails if it took no step.
 */
public final class WorkerProcess {
  static final String DATABASE = "BENCHMARK_DATABASE_URL";

  private WorkerProcess() {}

  /** The argument is Temporal's address. */
  public static void main(String[] args) throws IOException {
    AtomicBoolean worked = new AtomicBoolean();
    try (Installation worker =
        Installation.open(
            () -> new Store(Database.open(requireNonNull(System.getenv(DATABASE))), null),
            () -> DevServer.link(args[0]),
            Configuration.builtIn(),
            (id, text) -> worked.set(true))) {
      worker.engine().startWorker();
      System.out.println("ready");
      System.in.readAllBytes();
    }
    System.exit(worked.get() ? 0 : 1);
  }
}

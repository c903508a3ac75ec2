package org.indexops.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.indexops.activities.output.OutputFolder;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.DevServer;
import org.indexops.benchmarks.harness.Stores;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.DollarMarket;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Installation;
import org.indexops.reports.export.Export;

/** Four families on a real Temporal server, with one worker process and with two. */
final class Workers implements Comparison {
  private static final List<String> FAMILIES = List.of("A", "B", "C", "D");

  @Override
  public void run(Bench bench) throws Exception {
    DollarMarket market = new DollarMarket(2500, 261);
    Path folder = market.write(bench.newFolder(), FAMILIES);
    Timings one = new Timings();
    Timings two = new Timings();
    for (int run = 0; run < bench.runs(); run++) {
      Path alone = backfill(bench, folder, market.lastDay(), 1, one);
      Path shared = backfill(bench, folder, market.lastDay(), 2, two);
      for (String file :
          List.of("levels.csv", "constituents.csv", "changes.csv", "decisions.csv", "steps.csv")) {
        if (Files.mismatch(alone.resolve(file), shared.resolve(file)) >= 0) {
          throw new IllegalStateException("Two workers wrote a different " + file);
        }
      }
    }
    bench.compare(
        "Four families, two workers, the same results", two, "One worker", one, Target.NONE);
  }

  private static Path backfill(
      Bench bench, Path folder, LocalDate until, int count, Timings timings) throws Exception {
    List<Process> workers = new ArrayList<>();
    try (DevServer temporal = DevServer.start(bench);
        Installation store =
            Stores.open(bench, () -> DevServer.link(temporal.address()), (id, text) -> {})) {
      Engine engine = store.engine();
      Stores.load(engine, folder);
      try {
        while (workers.size() < count) {
          workers.add(startWorker(temporal, requireNonNull(store.store().server()).url()));
        }
        timings.time(() -> Stores.runUntil(engine, until));
      } finally {
        for (Process worker : workers) {
          worker.getOutputStream().close();
          worker.waitFor();
        }
      }
      if (workers.stream().anyMatch(worker -> worker.exitValue() != 0)) {
        throw new IllegalStateException("A worker failed, or took no step");
      }
      Path out = bench.newFolder();
      new Export(engine.database().reader(), engine.families(), new OutputFolder(out)).write(until);
      return out;
    }
  }

  private static Process startWorker(DevServer temporal, String databaseUrl) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                Bench.java(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                WorkerProcess.class.getName(),
                temporal.address())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put(WorkerProcess.DATABASE, databaseUrl);
    Process worker = command.start();
    if (worker.getInputStream().read() < 0) {
      throw new IOException("A worker did not start");
    }
    return worker;
  }
}

package org.indexops.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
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

/**
 * A backfill from load to export, at one size and at ten times that. Start-up is left out, since it
 * would flatter the ratio.
 */
final class Scaling implements Comparison {
  private static final int SECURITIES = 1000;
  private static final int YEAR = 261;

  @Override
  public void run(Bench bench) throws Exception {
    Sized small = Sized.of(bench, SECURITIES, YEAR);
    Sized wide = Sized.of(bench, 10 * SECURITIES, YEAR);
    Sized lengthy = Sized.of(bench, SECURITIES, 10 * YEAR);
    // These runs are not timed, and so also warm the JVM up.
    long yearHeap = largestLiveHeap(bench, small);
    long decadeHeap = largestLiveHeap(bench, lengthy);
    for (int run = 0; run < bench.runs(); run++) {
      for (Sized sized : List.of(small, wide, lengthy)) {
        try (Installation store = Stores.open(bench)) {
          sized.timings().time(() -> sized.backfill(bench, store.engine()));
        }
      }
    }
    bench.compare(
        "10,000 securities for a year",
        wide.timings(),
        "1,000 securities",
        small.timings(),
        new Target(12));
    bench.compare(
        "1,000 securities for ten years",
        lengthy.timings(),
        "One year",
        small.timings(),
        new Target(12));
    bench.note(
        "Largest live heap of a worker",
        "%s MB for ten years, %s MB for one".formatted(decadeHeap >> 20, yearHeap >> 20));
  }

  private record Sized(Path folder, LocalDate lastDay, Timings timings) {
    static Sized of(Bench bench, int securities, int days) throws IOException {
      DollarMarket market = new DollarMarket(securities, days);
      return new Sized(
          market.write(bench.newFolder(), List.of("ALL")), market.lastDay(), new Timings());
    }

    void backfill(Bench bench, Engine engine) throws IOException, InterruptedException {
      Stores.load(engine, folder);
      engine.startWorker();
      Stores.runUntil(engine, lastDay);
      new Export(engine.database().reader(), engine.families(), new OutputFolder(bench.newFolder()))
          .write(lastDay);
    }
  }

  /** On a real server, because the in-process one keeps every history in this heap. */
  private static long largestLiveHeap(Bench bench, Sized sized) throws Exception {
    AtomicLong largest = new AtomicLong();
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    try (DevServer temporal = DevServer.start(bench);
        Installation store =
            Stores.open(bench, () -> DevServer.link(temporal.address()), (id, text) -> {})) {
      ScheduledFuture<?> sampling =
          sampler.scheduleWithFixedDelay(
              () -> {
                System.gc();
                largest.accumulateAndGet(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
              },
              0,
              700,
              TimeUnit.MILLISECONDS);
      sized.backfill(bench, store.engine());
      sampling.cancel(false);
    } finally {
      sampler.shutdownNow();
    }
    return largest.get();
  }
}

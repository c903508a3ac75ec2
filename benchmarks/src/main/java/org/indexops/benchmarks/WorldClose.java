package org.indexops.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.indexops.activities.step.StepLog;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.DevServer;
import org.indexops.benchmarks.harness.Stores;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.WorldMarket;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Installation;

/** A day's close of the world market, from waking the agenda to the commit of its audit entry. */
final class WorldClose implements Comparison {
  /** Countries and regions, by GICS. */
  static final String ALL_SLICES =
      "[[country], [region], [status], [sector], [industry_group], [industry], [sub_industry], [country, sector], [country, industry_group], [region, sector], [region, industry_group], [region, industry], [status, sector], [status, industry_group], [status, industry]]";

  static final String A_TENTH =
      "[[country], [region], [status], [sector], [industry_group], [industry], [region, sector], [status, sector]]";

  private static final int DAYS_TO_WARM_UP = 3;
  private static final int DAYS_TIMED = 7;

  /** What a run of closes took and wrote. */
  record Closes(
      Timings ours,
      Timings allRows,
      Timings levelRows,
      long series,
      long rows,
      String largestHistory) {}

  @Override
  public void run(Bench bench) throws Exception {
    Closes full = close(bench, ALL_SLICES);
    if (full.series() < 120_000) {
      throw new IllegalStateException("The close has only %s series".formatted(full.series()));
    }
    String work = String.format(Locale.ROOT, "One close, %,d series", full.series());
    bench.compare(
        work,
        full.ours(),
        String.format(Locale.ROOT, "Bare COPY of its %,d rows", full.rows()),
        full.allRows(),
        new Target(3));
    bench.compare(
        work, full.ours(), "Bare COPY of its levels alone", full.levelRows(), Target.NONE);
    bench.note(work, full.largestHistory());
    Closes tenth = close(bench, A_TENTH);
    bench.compare(
        work,
        full.ours(),
        String.format(Locale.ROOT, "%,d series", tenth.series()),
        tenth.ours(),
        new Target(12));
  }

  private static Closes close(Bench bench, String splitBy) throws Exception {
    WorldMarket market = new WorldMarket();
    AtomicLong committed = new AtomicLong();
    AtomicReference<String> workflow = new AtomicReference<>("");
    StepLog log =
        (id, text) -> {
          if (id.startsWith("close/")) {
            committed.set(System.nanoTime());
            workflow.set(id);
          }
        };
    try (DevServer temporal = DevServer.start(bench);
        Installation store = Stores.open(bench, () -> DevServer.link(temporal.address()), log)) {
      Engine engine = store.engine();
      Stores.load(engine, market.writeHistory(bench.newFolder(), splitBy));
      engine.startWorker();
      Stores.runUntil(engine, WorldMarket.BASE);
      Timings ours = new Timings();
      ResultRows copies = new ResultRows(bench, engine.database());
      for (int nth = 1; nth <= DAYS_TO_WARM_UP + DAYS_TIMED; nth++) {
        Path arrivals = bench.newFolder();
        LocalDate day = market.writeDay(arrivals, nth);
        Stores.load(engine, arrivals);
        long start = System.nanoTime();
        Stores.runUntil(engine, day);
        if (nth > DAYS_TO_WARM_UP) {
          ours.add((committed.get() - start) / 1e9);
          copies.copyAgain(day);
        }
      }
      if (splitBy.equals(ALL_SLICES)) {
        bench.note(
            "Slices by country and sector",
            DirectSums.check(engine.database().reader(), market, DAYS_TO_WARM_UP + DAYS_TIMED));
      }
      var history = engine.client().fetchHistory(requireNonNull(workflow.get())).getHistory();
      return new Closes(
          ours,
          copies.all(),
          copies.levels(),
          copies.series(),
          copies.rows(),
          String.format(
              Locale.ROOT,
              "Its workflow's history on a real server: %s events, %,d bytes",
              history.getEventsCount(),
              history.getSerializedSize()));
    }
  }
}

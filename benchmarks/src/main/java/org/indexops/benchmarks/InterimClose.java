package org.indexops.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Stores;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.WorldMarket;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.engine.Installation;

/**
 * Closes of the world market in edition 2026. An IPO has the interim cutoffs worked out at its
 * first two closes, and the two that follow have no need of them.
 */
final class InterimClose implements Comparison {
  private static final int DAYS = 20;
  private static final int CYCLE = 4;

  @Override
  public void run(Bench bench) throws Exception {
    WorldMarket market = new WorldMarket();
    Path history = market.writeHistory(bench.newFolder(), WorldClose.A_TENTH);
    Path indexes = history.resolve("indexes.yaml");
    Files.writeString(
        indexes, Files.readString(indexes).replace("segment:", "edition: 2026, segment:"));
    Timings ranked = new Timings();
    Timings plain = new Timings();
    Timings rankedProcessor = new Timings();
    Timings plainProcessor = new Timings();
    try (Installation store = Stores.open(bench)) {
      Engine engine = store.engine();
      Stores.load(engine, history);
      engine.startWorker();
      Stores.runUntil(engine, WorldMarket.BASE);
      for (int nth = 0; nth < DAYS; nth++) {
        Path arrivals = bench.newFolder();
        LocalDate day = market.writeDay(arrivals, nth + 1);
        if (nth % CYCLE == 0) {
          list(arrivals, "IPO" + nth, day);
        }
        Stores.load(engine, arrivals);
        boolean needsCutoffs = nth % CYCLE < 2;
        if (nth < CYCLE) {
          Stores.runUntil(engine, day);
        } else {
          double start = processorSeconds();
          (needsCutoffs ? ranked : plain).time(() -> Stores.runUntil(engine, day));
          (needsCutoffs ? rankedProcessor : plainProcessor).add(processorSeconds() - start);
        }
      }
    }
    String beside = "A close without them";
    bench.compare("A close with interim cutoffs", ranked, beside, plain, new Target(1.1));
    bench.compare(
        "The same, in the JVM's processor time",
        rankedProcessor,
        beside,
        plainProcessor,
        Target.NONE);
  }

  /** Too small to enter, so that both kinds of close store the same. */
  private static void list(Path folder, String id, LocalDate day) throws IOException {
    Files.writeString(
        folder.resolve("securities_ipo.csv"),
        "date,security_id,name,country,currency,gics,shares\n%s,%s,%s,US,USD,10101010,1000\n"
            .formatted(day, id, id));
    Files.writeString(
        folder.resolve("prices_ipo.csv"), "date,security_id,close\n%s,%s,10\n".formatted(day, id));
    Files.writeString(
        folder.resolve("events_ipo.csv"),
        "event_id,security_id,type,date\n%s,%s,ipo,%s\n".formatted(id, id, day));
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}

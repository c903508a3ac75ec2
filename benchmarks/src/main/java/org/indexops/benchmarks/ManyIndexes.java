package org.indexops.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Stores;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.DollarMarket;
import org.indexops.ops.engine.Installation;

/**
 * Indexes defined by rules over one parent of 5,000 securities, through one review and two months
 * of closes, at one number of indexes and at ten times that. The load and the export are left out.
 */
final class ManyIndexes implements Comparison {
  private static final int SECURITIES = 5000;
  private static final int DAYS = 45;
  private static final int INDEXES = 500;

  private static final String INDEX =
      "  - {id: R%s, methodology: rules, parent: ALL, base_date: %s, select: {rank_by: float_cap, count: %s}, weight: {cap: 5%%}%s}\n";
  private static final String SCHEDULE =
      ", schedule: {months: [2], implement: %s friday, cut_off: 5 days before, announce: 2 days before}";

  @Override
  public void run(Bench bench) throws Exception {
    DollarMarket market = new DollarMarket(SECURITIES, DAYS);
    time(bench, market, write(bench, market, 5, true), new Timings());
    for (boolean scheduled : List.of(false, true)) {
      Path few = write(bench, market, INDEXES / 10, scheduled);
      Path many = write(bench, market, INDEXES, scheduled);
      Timings small = new Timings();
      Timings large = new Timings();
      for (int run = 0; run < bench.runs(); run++) {
        time(bench, market, few, small);
        time(bench, market, many, large);
      }
      bench.compare(
          "500 rules indexes, "
              + (scheduled ? "each with its own review" : "reviewed with their parent"),
          large,
          "50 indexes",
          small,
          new Target(10));
    }
  }

  private static void time(Bench bench, DollarMarket market, Path folder, Timings timings)
      throws Exception {
    try (Installation store = Stores.open(bench)) {
      Stores.load(store.engine(), folder);
      store.engine().startWorker();
      timings.time(() -> Stores.runUntil(store.engine(), market.lastDay()));
    }
  }

  /** Those with schedules share two implementation days, so that their steps fall due together. */
  private static Path write(Bench bench, DollarMarket market, int indexes, boolean scheduled)
      throws IOException {
    Path folder = market.write(bench.newFolder(), List.of("ALL"));
    StringBuilder definitions = new StringBuilder();
    for (int i = 0; i < indexes; i++) {
      definitions.append(
          INDEX.formatted(
              i,
              DollarMarket.BASE,
              30 + i % 50,
              scheduled ? SCHEDULE.formatted(i % 2 == 0 ? "second" : "third") : ""));
    }
    Files.writeString(folder.resolve("indexes.yaml"), definitions, StandardOpenOption.APPEND);
    return folder;
  }
}

package org.indexops.benchmarks;

import org.indexops.benchmarks.harness.BareCopy;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.market.DollarMarket;
import org.indexops.ops.engine.Installation;
import java.util.List;
import java.nio.file.Path;
import org.indexops.benchmarks.harness.Stores;
import java.util.stream.Stream;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;

/** Ten million prices from a CSV file, checked and audited, against a COPY of the same rows. */
final class PriceLoad implements Comparison {
  private static final int SECURITIES = 2500;
  private static final int DAYS = 4000;

  @Override public void run(Bench bench) throws Exception {
    // The store has a day of prices already, as it has for every load but its first.
    Path first = new DollarMarket(SECURITIES, 1).write(bench.newFolder(), List.of("ALL"));
    Path second = bench.newFolder();
    new DollarMarket(SECURITIES, DAYS + 1).writePrices(second.resolve("prices.csv"), 1, DAYS + 1);
    Timings ours = new Timings();
    Timings bare = new Timings();
    for (int run = 0; run < bench.runs(); run++) {
      Path dump = bench.newFolder();
      List<BareCopy> tables;
      try (Installation store = Stores.open(bench)) {
        Stores.load(store.engine(), first);
        ours.time(() -> Stores.load(store.engine(), second));
        tables = Stream.of("batch", "batch_file", "price")
            .map(table -> BareCopy.of(store.engine().database().reader(), table, "select * from %s where batch_id = 2".formatted(table), dump)).toList();
      }
      if (tables.get(2).rows() != (long) SECURITIES * DAYS) {
        throw new IllegalStateException("The load stored %s prices".formatted(tables.get(2).rows()));
      }
      try (Installation store = Stores.open(bench)) {
        Stores.load(store.engine(), first);
        bare.time(() -> store.engine().database().write(sql -> tables.forEach(table -> table.into(sql))));
      }
    }
    bench.compare("Loading 10 million prices", ours, "Bare binary COPY", bare, new Target(2));
  }
}

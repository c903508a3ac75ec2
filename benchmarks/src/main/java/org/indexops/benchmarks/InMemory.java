package org.indexops.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.LevelSeries;
import org.indexops.benchmarks.harness.Peer;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.DollarMarket;
import org.indexops.calculation.levels.Level;

/** The level calculation alone, against vectorbt and NumPy. */
final class InMemory implements Comparison {
  private record Rival(Peer peer, String name, Target target) {}

  private static final String WORK = "Levels in memory";
  private static final List<Rival> RIVALS =
      List.of(
          new Rival(Peer.VECTORBT, "vectorbt, warm", Target.timesFaster(20)),
          new Rival(Peer.NUMPY_FORMULA, "NumPy, the daily formula", new Target(1)),
          new Rival(Peer.NUMPY_BLAS, "NumPy, a matrix product a quarter", new Target(1)));

  @Override
  public void run(Bench bench) throws Exception {
    Path market = DollarMarket.tenYears().write(bench.newFolder(), List.of("ALL"));
    LevelSeries expected = levels();
    Timings ours = requireNonNull(Kernels.run(LevelsBenchmark.class).get(""));
    double largest = 0;
    for (Rival rival : RIVALS) {
      Path levels = bench.newFolder().resolve("levels.csv");
      Timings theirs = rival.peer().inMemory(bench, market, levels, 7);
      largest =
          Math.max(largest, expected.requireAgreement(rival.peer(), LevelSeries.read(levels)));
      bench.compare(WORK, ours, rival.name(), theirs, rival.target());
    }
    bench.note(WORK, String.format(Locale.ROOT, "Largest relative difference %.0e", largest));
  }

  private static LevelSeries levels() {
    LevelsBenchmark kernel = new LevelsBenchmark();
    kernel.arrange();
    return new LevelSeries(
        new TreeMap<>(
            kernel.levels().stream().collect(Collectors.toMap(Level::date, Level::price))));
  }
}

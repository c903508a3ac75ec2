package org.indexops.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.LevelSeries;
import org.indexops.benchmarks.harness.Peer;
import org.indexops.benchmarks.harness.Target;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.benchmarks.market.DollarMarket;

/** Whole processes, from the same CSV files to a file of levels. The engines take turns. */
final class FromFiles implements Comparison {
  private static final String WORK = "Files to `levels.csv`";

  @Override
  public void run(Bench bench) throws Exception {
    DollarMarket market = DollarMarket.tenYears();
    Path folder = market.write(bench.newFolder(), List.of("ALL"));
    // Numba keeps compiled code on disk, so only vectorbt's very first run would pay for it.
    Peer.VECTORBT.fromFiles(bench, folder, bench.newFolder().resolve("levels.csv"));
    Path launcher = bench.warmLauncher();
    Timings ours = new Timings();
    Timings backtest = new Timings();
    Timings bt = new Timings();
    Timings vectorbt = new Timings();
    double largest = 0;
    for (int run = 0; run < bench.runs(); run++) {
      Path out = bench.newFolder();
      ours.time(
          () -> bench.execute(launcher, "run", folder, "--until", market.lastDay(), "--out", out));
      LevelSeries expected = LevelSeries.read(out.resolve("levels.csv"));
      Path simulated = bench.newFolder();
      backtest.time(
          () ->
              bench.execute(
                  launcher, "backtest", folder, "--until", market.lastDay(), "--out", simulated));
      for (String file : List.of("levels.csv", "constituents.csv", "changes.csv")) {
        if (Files.mismatch(out.resolve(file), simulated.resolve(file)) >= 0) {
          throw new IllegalStateException("backtest and run differ in " + file);
        }
      }
      for (Peer peer : List.of(Peer.BT, Peer.VECTORBT)) {
        Path levels = out.resolve(peer + ".csv");
        (peer == Peer.BT ? bt : vectorbt).time(() -> peer.fromFiles(bench, folder, levels));
        largest = Math.max(largest, expected.requireAgreement(peer, LevelSeries.read(levels)));
      }
    }
    bench.compare(WORK, ours, "bt", bt, Target.timesFaster(3));
    bench.compare(WORK, ours, "vectorbt", vectorbt, Target.NONE);
    bench.compare(WORK + ", by `backtest`", backtest, "vectorbt", vectorbt, Target.timesFaster(3));
    bench.note(WORK, String.format(Locale.ROOT, "Largest relative difference %.0e", largest));
  }
}

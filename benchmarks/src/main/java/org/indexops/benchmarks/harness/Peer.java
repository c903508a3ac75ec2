package org.indexops.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** An engine of {@code peers/peers.py}. */
public enum Peer {
  NUMPY_FORMULA,
  NUMPY_BLAS,
  VECTORBT,
  BT;

  /** Its calculation alone, once warm. */
  public Timings inMemory(Bench bench, Path market, Path levels, int runs)
      throws IOException, InterruptedException {
    Timings timings = new Timings();
    run(bench, "memory", market, levels, runs)
        .forEach(line -> timings.add(Double.parseDouble(line)));
    return timings;
  }

  public void fromFiles(Bench bench, Path market, Path levels)
      throws IOException, InterruptedException {
    run(bench, "files", market, levels, 0);
  }

  private List<String> run(Bench bench, String mode, Path market, Path levels, int runs)
      throws IOException, InterruptedException {
    return bench.execute(
        bench.installed("python"),
        bench.root().resolve("benchmarks/peers/peers.py"),
        mode,
        name().toLowerCase(Locale.ROOT),
        market,
        levels,
        runs);
  }
}

package org.indexops.benchmarks;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indexops.benchmarks.harness.Bench;
import org.indexops.benchmarks.harness.Timings;
import org.indexops.calculation.capping.Capped;
import org.indexops.calculation.capping.Capping;
import org.indexops.calculation.capping.WeightLimits;
import org.indexops.calculation.capping.WeightLimits.Grouping;

/**
 * Caps 10,000 companies, a tenth of which have two lines, under limits on sectors and countries.
 */
final class CappingSpeed implements Comparison {
  private static final int COMPANIES = 10_000;
  private static final double TARGET_SECONDS = 0.1;

  public static void main(String[] args) {
    new CappingSpeed()
        .run(
            new Bench(
                Path.of(""),
                Path.of(""),
                1,
                new PrintWriter(System.out, true, StandardCharsets.UTF_8)));
  }

  @Override
  public void run(Bench bench) {
    Random random = new Random(1);
    int[] companyOf =
        IntStream.range(0, COMPANIES * 11 / 10).map(line -> line % COMPANIES).toArray();
    double[] uncapped =
        DoubleStream.generate(() -> Math.exp(2 * random.nextGaussian()))
            .limit(companyOf.length)
            .toArray();
    WeightLimits limits =
        WeightLimits.of(
            companyOf,
            0.002,
            List.of(
                new Grouping("sector", skewed(random, 11, companyOf), 0.12),
                new Grouping("country", skewed(random, 47, companyOf), 0.05)));

    Timings timings = new Timings();
    for (int run = -5; run < 21; run++) {
      long start = System.nanoTime();
      Capped capped = Capping.nearest(uncapped, limits);
      double seconds = (System.nanoTime() - start) / 1e9;
      requireHeld(((Capped.Met) capped).weights(), limits);
      if (run >= 0) {
        timings.add(seconds);
      }
    }
    bench.note(
        "Capping 10,000 companies with sector and country caps",
        "%s; under %s s: %s"
            .formatted(
                timings, TARGET_SECONDS, timings.median() < TARGET_SECONDS ? "met" : "missed"));
  }

  /** The first groups are much the largest, so that several limits bind. */
  private static int[] skewed(Random random, int groups, int[] companyOf) {
    int[] byCompany = random.doubles(COMPANIES).mapToInt(x -> (int) (x * x * x * groups)).toArray();
    return Arrays.stream(companyOf).map(company -> byCompany[company]).toArray();
  }

  private static void requireHeld(double[] weights, WeightLimits limits) {
    double excess =
        Arrays.stream(limits.byCompany(weights)).max().orElseThrow() - limits.companyCaps()[0];
    for (Grouping grouping : limits.groupings()) {
      double[] sums = new double[grouping.groups()];
      IntStream.range(0, weights.length).forEach(i -> sums[grouping.groupOf()[i]] += weights[i]);
      excess = Math.max(excess, Arrays.stream(sums).max().orElseThrow() - grouping.cap());
    }
    if (excess > 1e-12 || Math.abs(Arrays.stream(weights).sum() - 1) > 1e-12) {
      throw new IllegalStateException("The capped weights break a limit");
    }
  }
}

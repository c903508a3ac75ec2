package org.indexops.benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The seconds that each run of some work took. */
public final class Timings {
  /** Work that is timed. */
  @FunctionalInterface
  public interface Work {
    void run() throws Exception;
  }

  private final List<Double> seconds = new ArrayList<>();

  public void time(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    add((System.nanoTime() - start) / 1e9);
  }

  public void add(double run) {
    seconds.add(run);
  }

  public double median() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  /** The median, then the range. */
  @Override
  public String toString() {
    return "%s s (%s to %s)"
        .formatted(
            figure(median()), figure(Collections.min(seconds)), figure(Collections.max(seconds)));
  }

  static String figure(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}

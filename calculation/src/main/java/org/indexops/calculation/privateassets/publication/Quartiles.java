package org.indexops.calculation.privateassets.publication;

import java.util.Arrays;

/**
 * The 25th, 50th and 75th percentiles (section 4.7.3), interpolated between ranks as a
 * spreadsheet's PERCENTILE does.
 */
public record Quartiles(double lower, double median, double upper) {
  static Quartiles of(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return new Quartiles(
        percentile(sorted, 0.25), percentile(sorted, 0.5), percentile(sorted, 0.75));
  }

  private static double percentile(double[] sorted, double fraction) {
    double rank = fraction * (sorted.length - 1);
    int below = (int) rank;
    return sorted[below] + (rank - below) * (sorted[(int) Math.ceil(rank)] - sorted[below]);
  }
}

package org.indexops.calculation.capping;

import java.util.Arrays;
import java.util.List;

/**
 * Upper limits on the weights of some securities, each known by its position. The arrays are not
 * copied.
 *
 * @param companyOf each security's company, numbered from 0 with no gap
 * @param companyCaps each company's limit, as a fraction
 */
@SuppressWarnings("ArrayRecordComponent") // For hot loops; never compared.
public record WeightLimits(int[] companyOf, double[] companyCaps, List<Grouping> groupings) {
  /**
   * One limit on each group of a classification, such as countries.
   *
   * @param groupOf each security's group, numbered from 0; or {@link #NO_GROUP}
   */
  public record Grouping(String name, int[] groupOf, double cap) {
    public static final int NO_GROUP = -1;

    public int groups() {
      return Arrays.stream(groupOf).max().orElse(NO_GROUP) + 1;
    }
  }

  public WeightLimits {
    groupings = List.copyOf(groupings);
  }

  /** With the same limit on every company. */
  public static WeightLimits of(int[] companyOf, double cap, List<Grouping> groupings) {
    double[] caps = new double[Arrays.stream(companyOf).max().orElse(-1) + 1];
    Arrays.fill(caps, cap);
    return new WeightLimits(companyOf, caps, groupings);
  }

  /** Adds up the securities' weights by company. */
  public double[] byCompany(double[] weights) {
    double[] sums = new double[companyCaps.length];
    for (int i = 0; i < weights.length; i++) {
      sums[companyOf[i]] += weights[i];
    }
    return sums;
  }
}

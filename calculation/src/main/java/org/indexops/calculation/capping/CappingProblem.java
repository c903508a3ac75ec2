package org.indexops.calculation.capping;

import java.util.Arrays;
import java.util.List;

/** Uncapped weights and their limits, with the groups of all groupings numbered in one series. */
final class CappingProblem {
  final double[] uncapped;
  final WeightLimits limits;
  final double[] groupCaps;

  /** By grouping, then security. Negative for a security in no group. */
  final int[][] groupOf;

  CappingProblem(double[] uncapped, WeightLimits limits) {
    this.uncapped = uncapped;
    this.limits = limits;
    List<WeightLimits.Grouping> groupings = limits.groupings();
    groupCaps = new double[groupings.stream().mapToInt(WeightLimits.Grouping::groups).sum()];
    groupOf = new int[groupings.size()][];
    int next = 0;
    for (int i = 0; i < groupOf.length; i++) {
      WeightLimits.Grouping grouping = groupings.get(i);
      int first = next;
      next += grouping.groups();
      groupOf[i] =
          Arrays.stream(grouping.groupOf())
              .map(group -> group < 0 ? group : first + group)
              .toArray();
      Arrays.fill(groupCaps, first, next, grouping.cap());
    }
  }
}

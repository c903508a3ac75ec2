package org.indexops.calculation.sp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/** Constituent Weightings, steps 1 to 4, for one cluster. */
record AdjustmentFactors(double maximumWeight, double step, double leastFactor) {
  static AdjustmentFactors of(Limits limits) {
    return new AdjustmentFactors(
        limits.of(Parameter.SP_MAXIMUM_WEIGHT),
        limits.of(Parameter.SP_FACTOR_STEP),
        limits.of(Parameter.SP_LEAST_FACTOR));
  }

  /** Each round lowers some factor by a step, and none goes under the least, so the loop ends. */
  double[] weights(double[] caps, double clusterWeight) {
    double[] factors = new double[caps.length];
    Arrays.fill(factors, 1);
    while (true) {
      double total = IntStream.range(0, caps.length).mapToDouble(i -> caps[i] * factors[i]).sum();
      double[] weights =
          IntStream.range(0, caps.length)
              .mapToDouble(i -> clusterWeight * caps[i] * factors[i] / total)
              .toArray();
      int[] heavy =
          IntStream.range(0, caps.length)
              .filter(i -> isTooHeavy(weights[i]) && factors[i] > leastFactor)
              .toArray();
      if (heavy.length == 0) {
        return weights;
      }
      for (int i : heavy) {
        factors[i] = Math.max(leastFactor, factors[i] * (1 - step));
      }
    }
  }

  boolean isTooHeavy(double weight) {
    return Figures.reaches(weight, maximumWeight);
  }
}

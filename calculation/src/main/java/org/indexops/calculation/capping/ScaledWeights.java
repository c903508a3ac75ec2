package org.indexops.calculation.capping;

import java.util.Arrays;

/**
 * The weights that some multipliers of the groups give. They add up to 1 and meet the limits on
 * companies, whose excess is shared pro rata until none is left.
 */
final class ScaledWeights {
  /** Values of the dual that are this close cannot be told apart. */
  private static final double SAME_DUAL = 1e-12;

  final CappingProblem problem;
  final double[] multipliers;

  /** Each group's weight less its limit, which is the dual's gradient. */
  final double[] excess;

  /** By company. */
  final boolean[] capped;

  private final double[] weights;
  private final double dual;
  private final double error;

  ScaledWeights(CappingProblem problem, double[] multipliers) {
    this.problem = problem;
    this.multipliers = multipliers;
    int[] companyOf = problem.limits.companyOf();
    double[] caps = problem.limits.companyCaps();
    weights = scaled(problem, multipliers);
    double[] sizes = problem.limits.byCompany(weights);
    capped = new boolean[caps.length];
    double scale = shareExcess(sizes, caps, capped);
    for (int i = 0; i < weights.length; i++) {
      int company = companyOf[i];
      weights[i] =
          capped[company] ? weights[i] / sizes[company] * caps[company] : weights[i] * scale;
    }
    excess = excess(problem, weights);

    double value = 0;
    double free = 1;
    for (int company = 0; company < caps.length; company++) {
      if (capped[company]) {
        value += caps[company] * StrictMath.log(caps[company] / sizes[company]);
        free -= caps[company];
      }
    }
    double worst = 0;
    for (int group = 0; group < excess.length; group++) {
      value -= multipliers[group] * problem.groupCaps[group];
      worst = Math.max(worst, multipliers[group] > 0 ? Math.abs(excess[group]) : excess[group]);
    }
    dual = value + free * StrictMath.log(scale);
    error = worst;
  }

  double[] weights() {
    return weights;
  }

  double dual() {
    return dual;
  }

  /** How far a group is above its limit, or below it although it is scaled down. */
  double error() {
    return error;
  }

  /** False if a step went so far that a weight was lost to underflow. */
  boolean improvesOn(ScaledWeights other) {
    return Double.isFinite(dual + error)
        && Arrays.stream(weights).allMatch(weight -> weight > 0)
        && (dual > other.dual + SAME_DUAL
            || (dual > other.dual - SAME_DUAL && error <= other.error));
  }

  private static double[] scaled(CappingProblem problem, double[] multipliers) {
    // StrictMath gives the same digits on every machine, which a replication needs.
    double[] factors = Arrays.stream(multipliers).map(m -> StrictMath.exp(-m)).toArray();
    double[] scaled = problem.uncapped.clone();
    for (int[] groupOf : problem.groupOf) {
      for (int i = 0; i < scaled.length; i++) {
        if (groupOf[i] >= 0) {
          scaled[i] *= factors[groupOf[i]];
        }
      }
    }
    return scaled;
  }

  /** Marks the companies that end at their limit, and returns the factor on the others. */
  private static double shareExcess(double[] sizes, double[] caps, boolean[] capped) {
    double scale = 1;
    for (boolean again = true; again; ) {
      Sum left = new Sum(1);
      Sum free = new Sum(0);
      for (int company = 0; company < caps.length; company++) {
        if (capped[company]) {
          left.add(-caps[company]);
        } else {
          free.add(sizes[company]);
        }
      }
      if (free.value() == 0 || left.value() <= 0) {
        break;
      }
      scale = left.value() / free.value();
      again = false;
      for (int company = 0; company < caps.length; company++) {
        if (!capped[company] && sizes[company] * scale > caps[company]) {
          capped[company] = true;
          again = true;
        }
      }
    }
    return scale;
  }

  private static double[] excess(CappingProblem problem, double[] weights) {
    Sum[] sums =
        Arrays.stream(problem.groupCaps).mapToObj(cap -> new Sum(-cap)).toArray(Sum[]::new);
    for (int[] groupOf : problem.groupOf) {
      for (int i = 0; i < weights.length; i++) {
        if (groupOf[i] >= 0) {
          sums[groupOf[i]].add(weights[i]);
        }
      }
    }
    return Arrays.stream(sums).mapToDouble(Sum::value).toArray();
  }

  /** Kahan's sum. Thousands of equal weights would otherwise all round the same way. */
  private static final class Sum {
    private double total;
    private double lost;

    Sum(double start) {
      total = start;
    }

    void add(double term) {
      double corrected = term - lost;
      double next = total + corrected;
      lost = (next - total) - corrected;
      total = next;
    }

    double value() {
      return total;
    }
  }
}

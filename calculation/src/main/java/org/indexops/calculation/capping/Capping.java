package org.indexops.calculation.capping;

import java.util.Arrays;

/**
 * Among the weights w that meet every limit, finds those nearest the uncapped u: the minimiser of Σ
 * w·ln(w/u).
 *
 * <p>Each group has a multiplier m ≥ 0 that scales its securities by exp(-m), and {@link
 * ScaledWeights} meets the limits on companies exactly for any multipliers. What remains is to
 * maximise a concave function of a few dozen multipliers, the problem's dual. Damped Newton steps
 * do that. If they find no weights, {@link Room} says in exact arithmetic why.
 */
public final class Capping {
  /** Sums of thousands of weights differ by rounding alone within this. */
  static final double ROUNDING = 1e-13;

  private static final int MOST_STEPS = 1000;
  private static final double LEAST_DAMPING = 1e-3;

  private Capping() {}

  /**
   * Caps weights.
   *
   * @param uncapped positive and finite, on any scale
   */
  public static Capped nearest(double[] uncapped, WeightLimits limits) {
    if (!Arrays.stream(uncapped).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("expected uncapped weights that are positive and finite");
    }
    if (Arrays.stream(limits.companyCaps()).sum() >= 1 - ROUNDING) {
      double total = Arrays.stream(uncapped).sum();
      ScaledWeights found =
          maximise(
              new CappingProblem(Arrays.stream(uncapped).map(u -> u / total).toArray(), limits));
      if (found.error() <= ROUNDING) {
        return new Capped.Met(found.weights());
      }
    }
    return Room.shortOfWhole(limits)
        .orElseThrow(
            () -> new IllegalStateException("Capping found no weights, although some exist"));
  }

  private static ScaledWeights maximise(CappingProblem problem) {
    // No weights are further from u than all on its smallest, and the dual never exceeds a
    // distance.
    double furthest = 1 - StrictMath.log(Arrays.stream(problem.uncapped).min().orElseThrow());
    ScaledWeights best = new ScaledWeights(problem, new double[problem.groupCaps.length]);
    double damping = 0.1;
    for (int step = 0;
        step < MOST_STEPS && best.error() > ROUNDING && best.dual() < furthest;
        step++) {
      ScaledWeights tried =
          new ScaledWeights(problem, NewtonStep.from(best, damping * best.error()));
      if (tried.improvesOn(best)) {
        best = tried;
        damping = Math.max(LEAST_DAMPING, damping / 4);
      } else {
        damping *= 8;
      }
    }
    return best;
  }
}

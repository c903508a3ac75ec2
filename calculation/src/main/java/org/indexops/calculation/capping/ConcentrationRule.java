package org.indexops.calculation.capping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Rules such as 5/10/40. The k companies that are largest before capping keep their own limit, and
 * all others are limited to {@code above}. The largest k is taken for which the companies that end
 * above {@code above} come to no more than {@code together}.
 */
public record ConcentrationRule(double above, double together) {
  private static final double ROUNDING = 10 * Capping.ROUNDING;

  /** Of two companies of one size, that with the lower number counts as the larger. */
  public Capped apply(double[] uncapped, WeightLimits limits) {
    double[] sizes = limits.byCompany(uncapped);
    int[] largestFirst =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(company -> -sizes[company]))
            .mapToInt(company -> company)
            .toArray();
    double[] caps = limits.companyCaps().clone();
    Capped capped = Capping.nearest(uncapped, limits);
    if (capped instanceof Capped.Unmet) {
      return capped;
    }
    while (capped instanceof Capped.Met met) {
      double[] weights = limits.byCompany(met.weights());
      if (Arrays.stream(weights).filter(this::isLarge).sum() <= together + ROUNDING) {
        return met;
      }
      // Every k that leaves the last large company its own limit gives these same weights.
      for (int k = largestFirst.length - 1; k >= 0; k--) {
        int company = largestFirst[k];
        caps[company] = Math.min(caps[company], above);
        if (isLarge(weights[company])) {
          break;
        }
      }
      capped =
          Capping.nearest(uncapped, new WeightLimits(limits.companyOf(), caps, limits.groupings()));
    }
    return new Capped.TooConcentrated();
  }

  private boolean isLarge(double weight) {
    return weight > above + ROUNDING;
  }
}

package org.indexops.calculation.privateassets.disclosure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Thresholds;

/** The minimum numbers of section 4.7.1, and the dominance limit of section 4.7.2. */
public record ConfidentialityRule(int leastPortfolios, int leastAssets, double dominance) {
  /** A portfolio exactly at the limit passes, whatever rounding did to the sums. */
  private static final double ROUNDING = 1e-12;

  public static ConfidentialityRule of(Thresholds limits) {
    return new ConfidentialityRule(
        limits.value(Parameter.PRIVATE_LEAST_PORTFOLIOS).intValueExact(),
        limits.value(Parameter.PRIVATE_LEAST_ASSETS).intValueExact(),
        limits.value(Parameter.PRIVATE_DOMINANCE).doubleValue());
  }

  public Optional<Withheld> objection(Contributors contributors) {
    if (contributors.portfolios() < leastPortfolios) {
      return Optional.of(Withheld.TOO_FEW_PORTFOLIOS);
    }
    if (contributors.assets() < leastAssets) {
      return Optional.of(Withheld.TOO_FEW_ASSETS);
    }
    OptionalDouble share = contributors.greatestShare();
    if (share.isEmpty()) {
      return Optional.of(Withheld.NO_CAPITAL);
    }
    return share.getAsDouble() > dominance + ROUNDING
        ? Optional.of(Withheld.DOMINANCE)
        : Optional.empty();
  }
}

package org.indexops.intake.cell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;

/** Weights that a person supplies must add up to 100%, give or take their rounding. */
public final class WeightTotal {
  private static final BigDecimal TOLERANCE = new BigDecimal("0.0001");

  private WeightTotal() {}

  /** Says what was expected, if they do not. */
  public static Optional<String> objection(Collection<Double> weights) {
    // Twelve places forgive the last bits of weights that a program wrote.
    BigDecimal total =
        weights.stream()
            .map(BigDecimal::valueOf)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .setScale(12, RoundingMode.HALF_EVEN);
    return total.subtract(BigDecimal.ONE).abs().compareTo(TOLERANCE) <= 0
        ? Optional.empty()
        : Optional.of(
            "expected weights that add up to 100%%, within 0.01 points; these add up to %s%%"
                .formatted(total.movePointRight(2).stripTrailingZeros().toPlainString()));
  }
}

package org.indexops.calculation.fif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/** Standard methodology, section 2.2.2 and Appendix II. Decimal, so that 0.55 stays on its step. */
public record Fif(BigDecimal value) {
  private static final BigDecimal FINE_STEP = new BigDecimal("0.01");
  private static final BigDecimal COARSE_STEP = new BigDecimal("0.05");
  private static final BigDecimal COARSE_ABOVE = new BigDecimal("0.15");

  public Fif {
    value = value.stripTrailingZeros();
  }

  public static Fif of(Ownership ownership) {
    BigDecimal available = ownership.freeFloat();
    BigDecimal ceiling = BigDecimal.ONE;
    BigDecimal limit = ownership.foreignLimit();
    if (limit != null) {
      BigDecimal nvdr = Objects.requireNonNullElse(ownership.nvdr(), BigDecimal.ZERO);
      BigDecimal used = Objects.requireNonNullElse(ownership.foreignStrategic(), BigDecimal.ZERO);
      available = available.min(limit.add(nvdr).subtract(used)).max(BigDecimal.ZERO);
      ceiling = nearestPercent(limit).add(nearestPercent(nvdr));
    }
    available = available.multiply(Objects.requireNonNullElse(ownership.lif(), BigDecimal.ONE));
    BigDecimal rounded =
        available.compareTo(COARSE_ABOVE) > 0
            ? toStep(available, COARSE_STEP, RoundingMode.CEILING)
            : nearestPercent(available);
    return new Fif(rounded.min(ceiling));
  }

  private static BigDecimal nearestPercent(BigDecimal fraction) {
    return toStep(fraction, FINE_STEP, RoundingMode.HALF_UP);
  }

  private static BigDecimal toStep(BigDecimal fraction, BigDecimal step, RoundingMode mode) {
    return fraction.divide(step, 0, mode).multiply(step);
  }

  @Override
  public String toString() {
    return value.toPlainString();
  }
}

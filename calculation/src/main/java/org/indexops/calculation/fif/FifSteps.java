package org.indexops.calculation.fif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * The FIF of GIMI's edition 2026 (Appendix VI): the nearest step, which is finer for a low free
 * float.
 */
public final class FifSteps {
  private static final BigDecimal COARSE_STEP = new BigDecimal("0.025");
  private static final BigDecimal COARSE_ABOVE = new BigDecimal("0.25");
  private static final BigDecimal MIDDLE_STEP = new BigDecimal("0.005");
  private static final BigDecimal MIDDLE_FROM = new BigDecimal("0.05");
  private static final BigDecimal FINE_STEP = new BigDecimal("0.001");

  private FifSteps() {}

  public static BigDecimal step(BigDecimal freeFloat) {
    return freeFloat.compareTo(COARSE_ABOVE) > 0
        ? COARSE_STEP
        : freeFloat.compareTo(MIDDLE_FROM) >= 0 ? MIDDLE_STEP : FINE_STEP;
  }

  /** The factor for an investor whom no foreign limit binds. */
  public static BigDecimal domesticFactor(BigDecimal freeFloat) {
    return nearest(freeFloat, step(freeFloat));
  }

  static Fif of(Ownership owners) {
    return of(owners, owners.freeFloat());
  }

  /** Only here do foreign strategic holders use up the limit. */
  static Fif ofThaiLine(Ownership owners) {
    BigDecimal used = Objects.requireNonNullElse(owners.foreignStrategic(), BigDecimal.ZERO);
    return used.signum() == 0 || owners.foreignLimit() == null
        ? of(owners)
        : of(owners, owners.freeFloat().min(limit(owners).subtract(used)).max(BigDecimal.ZERO));
  }

  /** A limit that binds is not rounded to the float's step: the book's 33.33% gives 0.333. */
  private static Fif of(Ownership owners, BigDecimal available) {
    BigDecimal limit = limit(owners);
    BigDecimal lif = Objects.requireNonNullElse(owners.lif(), BigDecimal.ONE);
    BigDecimal rounded =
        lif.compareTo(BigDecimal.ONE) < 0
            ? nearest(available.min(limit).multiply(lif), FINE_STEP)
            : domesticFactor(available);
    return new Fif(rounded.min(nearest(limit, FINE_STEP)));
  }

  private static BigDecimal limit(Ownership owners) {
    BigDecimal limit = owners.foreignLimit();
    return limit == null
        ? BigDecimal.ONE
        : limit.add(Objects.requireNonNullElse(owners.nvdr(), BigDecimal.ZERO));
  }

  private static BigDecimal nearest(BigDecimal fraction, BigDecimal step) {
    return fraction.divide(step, 0, RoundingMode.HALF_UP).multiply(step);
  }
}

package org.indexops.intake.check;

import java.util.Locale;
import org.indexops.calculation.index.Parameter;

/**
 * The move of a price or a rate of which a close would warn.
 *
 * @param limit the parameter {@code price_move_warning}
 */
record LargeMove(double limit) {
  /** Keeps a move of exactly the limit, give or take rounding, within it. */
  private static final double ROUNDING = 1e-12;

  /** By the strictest of a store's families. */
  static LargeMove of(InputSnapshot store) {
    return new LargeMove(
        store.families().stream()
            .mapToDouble(
                family -> family.thresholds().value(Parameter.PRICE_MOVE_WARNING).doubleValue())
            .min()
            .orElse(Double.POSITIVE_INFINITY));
  }

  boolean between(double before, double after) {
    return Math.abs(after / before - 1) > limit + ROUNDING;
  }

  static String percent(double before, double after) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (after / before - 1));
  }
}

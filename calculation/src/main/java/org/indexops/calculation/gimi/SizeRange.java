package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.universe.Figures;

/** A segment's global size reference in one market, and the range around it (section 2.3.2). */
record SizeRange(double reference, double low, double high) {
  /** {@code source} is the reference of the markets that {@link #sourceOf} names. */
  static SizeRange of(double source, MarketStatus status, Limits limits) {
    double reference =
        source
            * (status == MarketStatus.EMERGING ? limits.of(Parameter.GIMI_EMERGING_REFERENCE) : 1);
    return new SizeRange(
        reference,
        reference * limits.of(Parameter.GIMI_RANGE_LOW),
        reference * limits.of(Parameter.GIMI_RANGE_HIGH));
  }

  /** The class of markets that gives a market its minimum size and references. */
  static Memory.Source sourceOf(MarketStatus status) {
    return status == MarketStatus.FRONTIER ? Memory.Source.FRONTIER : Memory.Source.DEVELOPED;
  }

  double clamp(double size) {
    return Math.max(low, Math.min(size, high));
  }

  boolean isUnder(double size) {
    return !Figures.reaches(size, low);
  }

  boolean isAbove(double size) {
    return Figures.exceeds(size, high);
  }
}

package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.universe.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * One security of a company.
 *
 * @param slot what the last review or event left it; null if it is new to its market's investable
 *     universe
 * @param factor the product of the adjustment factors that count in selection
 * @param adjustment null in an edition that remembers no factors, and between reviews
 */
record Line(
    Candidate security,
    Memory.@Nullable Slot slot,
    double factor,
    @Nullable Adjustment adjustment) {
  Line(Candidate security, Memory.@Nullable Slot slot, double factor) {
    this(security, slot, factor, null);
  }

  Line(Candidate security, Memory.@Nullable Slot slot) {
    this(security, slot, 1);
  }

  Size held() {
    return slot == null ? Size.OUT : slot.held();
  }

  boolean isMember() {
    return held() != Size.OUT;
  }

  /** After adjustment factors. */
  double floatCap() {
    return security.floatCap() * factor;
  }
}

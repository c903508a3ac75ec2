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
 */
record Line(Candidate security, Memory.@Nullable Slot slot) {
  Size held() {
    return slot == null ? Size.OUT : slot.held();
  }

  boolean isMember() {
    return held() != Size.OUT;
  }

  double floatCap() {
    return security.floatCap();
  }
}

package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;

/** The size at which a review holds one security, and why. */
record Sized(Company company, Line line, Memory.Slot slot, Reason reason) {
  Sized(Company company, Line line, Size companySize, Size held, Reason reason) {
    this(company, line, new Memory.Slot(companySize, held), reason);
  }

  boolean isStandard() {
    return slot.held().isIn(Segment.STANDARD);
  }
}

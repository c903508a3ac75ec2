package org.indexops.calculation.holding;

import org.indexops.calendars.cycle.Coded;

/** A rule that can decide something. Each methodology lists its own in an enum. */
public interface Rule extends Coded {
  default Reason because(String text) {
    return new Reason(code(), text, null, null);
  }

  default Reason because(String text, double figure, double threshold) {
    return new Reason(code(), text, figure, threshold);
  }
}

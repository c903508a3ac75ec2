package org.indexops.calculation.holding;

import java.util.stream.Stream;

/** The rules by which GIMI's edition 2026 changes a security's segment between reviews. */
public enum InterimRule implements Rule {
  INHERITED_SEGMENT,
  EVENT_RESIZE,
  EVENT_LOW_FIF,
  PROLONGED_SUSPENSION,
  ALERT_BOARD,
  /** Marks a change that has had its own notice, and that the review under way did not know of. */
  AFTER_CUT_OFF;

  static boolean gave(Reason reason) {
    return Stream.of(values()).anyMatch(rule -> rule.code().equals(reason.rule()));
  }
}

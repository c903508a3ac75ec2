package org.indexops.calculation.schedule;

/** Where a step stands to the daily close. Steps due at one instant go in this order. */
public enum Phase {
  /** Has nothing to do with closes. */
  ANY_TIME,
  /**
   * In history, and needs no holdings. It follows its day, but a stretch of closes may run past it.
   */
  IN_PASSING,
  /** Follows the previous day's close, but does not wait for one that is stuck, and may be late. */
  ANNOUNCEMENT,
  CLOSE,
  /** This and those below come after their day's close and before the next. */
  GICS_CHANGES,
  POSTPONED_CHANGES,
  REVIEW_CHANGES,
  SELECTION,
  /** Sees the day's holdings as they finally stand. */
  END_OF_DAY;

  public boolean pinnedToItsClose() {
    return compareTo(CLOSE) >= 0;
  }
}

package org.indexops.db.parallel;

import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.Tolerance;
import org.indexops.calendars.cycle.Coded;

/** What counts as a break for one index, and what follows from it. */
public record ParallelSetting(IndexId index, Tolerance tolerance, OnBreak onBreak) {
  /**
   * {@code HOLD} keeps a live close unpublished until the other side's level has come and agrees.
   */
  public enum OnBreak implements Coded {
    ALERT,
    HOLD
  }
}

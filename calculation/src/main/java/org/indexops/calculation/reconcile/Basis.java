package org.indexops.calculation.reconcile;

import org.indexops.calendars.cycle.Coded;

/** Which side of a close's changes a list of constituents shows. */
public enum Basis implements Coded {
  /** Those that earned the day's return. */
  CLOSE,
  AFTER_CLOSE
}

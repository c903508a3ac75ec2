package org.indexops.calculation.correction;

import org.indexops.calendars.cycle.Coded;

/** What to do about published levels that a correction has shown to be wrong. */
public enum Choice implements Coded {
  RESTATE,
  DO_NOT_RESTATE
}

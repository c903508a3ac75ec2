package org.indexops.calculation.holding;

import org.indexops.calendars.cycle.Coded;

/** What brought a change about. */
public enum Cause implements Coded {
  REVIEW,
  EVENT,
  GICS,
  PARENT
}

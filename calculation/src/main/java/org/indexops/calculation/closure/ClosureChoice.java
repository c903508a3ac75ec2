package org.indexops.calculation.closure;

import org.indexops.calendars.cycle.Coded;

/** What an operator may do with a disrupted market's review changes. */
public enum ClosureChoice implements Coded {
  /** They wait until it trades again. */
  POSTPONE,
  /** They go ahead at its last close. */
  AS_PLANNED
}

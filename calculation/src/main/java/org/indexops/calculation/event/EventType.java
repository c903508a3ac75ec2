package org.indexops.calculation.event;

import org.indexops.calendars.cycle.Coded;

/** The {@code type} column of {@code events}. */
public enum EventType implements Coded {
  DIVIDEND,
  SPECIAL_DIVIDEND,
  SPLIT,
  BONUS,
  RIGHTS,
  SPIN_OFF,
  DELETION,
  ACQUISITION,
  OFFERING,
  GICS_CHANGE,
  IPO,
  BANKRUPTCY,
  FOREIGN_LIMIT,
  SUSPENSION,
  RESUMPTION
}

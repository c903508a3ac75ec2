package org.indexops.calculation.event;

import org.indexops.calendars.cycle.Coded;

/** How sure an event is. Only a confirmed one changes an index. */
public enum EventStatus implements Coded {
  UNDETERMINED,
  EXPECTED,
  CONFIRMED,
  CANCELLED
}

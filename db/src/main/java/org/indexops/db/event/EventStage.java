package org.indexops.db.event;

import org.indexops.calendars.cycle.Coded;

/** What one announcement says has become of an event (Standard methodology, section 3.4.3). */
public enum EventStage implements Coded {
  UNDETERMINED,
  EXPECTED,
  CONFIRMED,
  AMENDED,
  CANCELLED,
  IMPLEMENTED,
  /** An offering that was too small for its own close, and waits for the next review. */
  DEFERRED
}

package org.indexops.calendars.cycle;

/** The processes that an index goes through. */
public enum CycleKind implements Coded {
  REVIEW,
  GICS,
  MARKET_CLASSIFICATION,
  PRIVATE_QUARTER,
  FREEZE_REVIEW,
  /** One country's part of a review, put off by a market closure. */
  POSTPONEMENT,
  /** The announcements of one corporate event. */
  EVENT,
  /** A day's list of pending corporate events. */
  ADVANCE_EVENTS,
  /** A day's levels and constituents, for clients. */
  CLIENT_FILES,
  /** A load that changed the inputs of published days. */
  CORRECTION,
  /** One version of a family's definition. */
  DEFINITION,
  /** A day, or a stretch of days, of levels. */
  CLOSE,
  /**
   * One security's part of a review, put off by its suspension. Its period is such as 2027-02/US1.
   */
  SUSPENSION;

  /** Whether one comes round every business day. */
  public boolean isDaily() {
    return this == CLOSE || this == ADVANCE_EVENTS || this == CLIENT_FILES;
  }
}

package org.indexops.workflows.cycle;

import org.indexops.calendars.cycle.Coded;

/** Where a cycle stands with its next step. */
public enum CycleState implements Coded {
  /** Its time has not come. */
  SCHEDULED,
  /** It cannot go ahead without someone's decision. */
  AWAITING_DECISION,
  /**
   * Its data is missing or doubtful, or it has failed. A load, a decision or a retry lets it try
   * again.
   */
  BLOCKED,
  /** It is due, and another of the family's steps goes first. */
  AWAITING_TURN,
  /** A load, a decision or another process has the family's lock. */
  AWAITING_LOCK,
  RUNNING,
  FINISHED
}

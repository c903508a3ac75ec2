package org.indexops.db.access;

import org.indexops.calendars.cycle.Coded;

/** What a user may do. Each role includes those before it. */
public enum Role implements Coded {
  /** Sees what has been published. */
  VIEWER,
  /** Also sees what is unannounced or confidential, loads data and makes operators' decisions. */
  OPERATOR,
  APPROVER,
  /** Also manages users. */
  ADMIN;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}

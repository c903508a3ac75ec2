package org.indexops.db.alert;

import java.time.Instant;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/** Raised once for its kind and subject. {@code raisedAt} is on the business clock. */
public record Alert(
    @Nullable IndexId family, Kind kind, String subject, String message, Instant raisedAt) {
  /** {@code BREACH} is the record of a missed deadline. */
  public enum Kind implements Coded {
    REMINDER,
    AT_RISK,
    BREACH,
    NEEDS_DECISION,
    STOPPED,
    DATA
  }
}

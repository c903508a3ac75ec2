package org.indexops.db.access;

import java.time.Instant;
import org.indexops.calendars.cycle.Coded;

/** A secret that stands for a user until it expires or is revoked. */
public record Credential(
    long id, String user, Kind kind, String label, Instant createdAt, Instant expiresAt) {
  /** A {@code FEED} token travels in an address, so it opens the calendar feed and nothing else. */
  public enum Kind implements Coded {
    SESSION,
    API,
    FEED
  }
}

package org.indexops.db.input;

import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one load that would change a live index's rules or members.
 *
 * @param ended null while they wait
 */
public record HeldLoad(long batch, String loadedBy, @Nullable Ended ended) {
  /** What became of the rows. */
  public enum Outcome implements Coded {
    APPROVED,
    REJECTED,
    /** A later load brought them all again. */
    REPLACED
  }

  /** If they were approved, they are the batch after {@code lastBatch}. */
  public record Ended(Outcome outcome, String actor, String reason, long lastBatch) {}

  /** Such as {@code rules/7}. */
  public String label() {
    return "rules/" + batch;
  }
}

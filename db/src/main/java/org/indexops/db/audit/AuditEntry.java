package org.indexops.db.audit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person or the system did.
 *
 * @param businessDate the day on the index's timetable, which in a backfill is long past
 * @param detail stored as a JSON object
 */
public record AuditEntry(
    String actor, String action, String subject, @Nullable LocalDate businessDate, Record detail) {
  /** The actor of every entry that no person made. */
  public static final String SYSTEM = "system";
}

package org.indexops.db.schedule;

import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;

/**
 * Why one of a family's cycles takes no steps. {@code cycle} is its label, or {@link
 * #WHOLE_FAMILY}.
 */
public record Stop(IndexId family, String cycle, Kind kind, String message) {
  public static final String WHOLE_FAMILY = "agenda";

  /** {@code REACHED} ends a backfill. The rest wait for data or for a person. */
  public enum Kind implements Coded {
    REACHED,
    HELD,
    PRICES_LATE,
    BAD_DATA,
    FAULT,
    UNRECONCILED
  }
}

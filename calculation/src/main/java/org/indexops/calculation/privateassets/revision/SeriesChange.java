package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Something about a series that section 3.2 has announced. It names no portfolio and gives no size.
 */
public record SeriesChange(PrivateSegment segment, YearMonth month, Kind kind) {
  /** What happened. */
  public enum Kind implements Coded {
    COMPOSITION,
    SUSPENDED,
    RESUMED
  }

  /**
   * Follows each series from its status in the last publication through the new months. One that
   * was never published cannot resume.
   */
  static List<SeriesChange> ofStatus(@Nullable Publication before, Publication after) {
    Map<PrivateSegment, Boolean> running = new HashMap<>();
    if (before != null) {
      before.months().forEach(row -> follow(running, row));
    }
    List<SeriesChange> changes = new ArrayList<>();
    for (SeriesMonth row : after.months()) {
      if ((before == null || row.month().isAfter(before.quarter().lastMonth()))
          && follow(running, row)) {
        changes.add(
            new SeriesChange(
                row.segment(), row.month(), row.isPublished() ? Kind.RESUMED : Kind.SUSPENDED));
      }
    }
    return changes;
  }

  /** Answers whether the row reverses the status of a series that has started. */
  private static boolean follow(Map<PrivateSegment, Boolean> running, SeriesMonth row) {
    Boolean was = running.get(row.segment());
    if (was != null || row.isPublished()) {
      running.put(row.segment(), row.isPublished());
    }
    return was != null && was != row.isPublished();
  }
}

package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Something about a series that section 3.2 has announced. It names no portfolio and gives no size.
 *
 * @param causes of a change of composition
 */
public record SeriesChange(PrivateSegment segment, YearMonth month, Kind kind, List<Cause> causes) {
  public SeriesChange(PrivateSegment segment, YearMonth month, Kind kind) {
    this(segment, month, kind, List.of());
  }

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
                row.segment(),
                start(row, before, after),
                row.isPublished() ? Kind.RESUMED : Kind.SUSPENDED));
      }
    }
    return changes;
  }

  /** Restated months can carry a new status back into quarters that were already published. */
  private static YearMonth start(SeriesMonth row, @Nullable Publication before, Publication after) {
    Set<YearMonth> reversed = months(after, row.segment(), row.isPublished());
    reversed.retainAll(
        before == null ? Set.of() : months(before, row.segment(), !row.isPublished()));
    YearMonth start = row.month();
    while (reversed.contains(start.minusMonths(1))) {
      start = start.minusMonths(1);
    }
    return start;
  }

  private static Set<YearMonth> months(
      Publication publication, PrivateSegment segment, boolean published) {
    return publication.months().stream()
        .filter(row -> row.segment().equals(segment) && row.isPublished() == published)
        .map(SeriesMonth::month)
        .collect(Collectors.toCollection(HashSet::new));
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

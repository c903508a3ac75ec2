package org.indexops.db.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.ReviewOverride;

/** A row of {@code review_dates}. */
public record ReviewDatesRow(IndexId index, ReviewOverride override) {
  public static Map<IndexId, List<ReviewOverride>> byIndex(List<Sourced<ReviewDatesRow>> rows) {
    return Sourced.rows(rows).stream()
        .collect(
            Collectors.groupingBy(
                ReviewDatesRow::index,
                Collectors.mapping(ReviewDatesRow::override, Collectors.toUnmodifiableList())));
  }
}

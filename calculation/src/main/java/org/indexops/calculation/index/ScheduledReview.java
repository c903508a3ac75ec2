package org.indexops.calculation.index;

import org.indexops.calendars.cycle.ReviewDates;
import org.jspecify.annotations.Nullable;

/**
 * A review with its dates.
 *
 * @param index as in {@link ReviewId}
 */
public record ScheduledReview(@Nullable IndexId index, ReviewDates dates) {
  public ReviewId id() {
    return new ReviewId(index, dates.period());
  }
}

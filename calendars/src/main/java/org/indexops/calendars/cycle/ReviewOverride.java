package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What replaces the rule for one review.
 *
 * @param cutOff of prices, where the review has cut-offs of its universe and liquidity too
 */
public record ReviewOverride(
    YearMonth period,
    @Nullable LocalDate cutOff,
    @Nullable LocalDate announce,
    @Nullable LocalDate implement,
    @Nullable LocalDate universeCutOff,
    @Nullable LocalDate liquidityCutOff,
    @Nullable ReviewKind kind) {
  public ReviewOverride(
      YearMonth period,
      @Nullable LocalDate cutOff,
      @Nullable LocalDate announce,
      @Nullable LocalDate implement) {
    this(period, cutOff, announce, implement, null, null, null);
  }

  /** The same earlier cut-offs and kind, with other dates for the steps. */
  public ReviewOverride movedTo(ReviewDates dates) {
    return new ReviewOverride(
        period,
        dates.cutOff(),
        dates.announce(),
        dates.implement(),
        universeCutOff,
        liquidityCutOff,
        kind);
  }
}

package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A family's reviews: its provider's rule, under its own overrides. */
public record ReviewSchedule(ReviewRule rule, List<ReviewOverride> overrides) {
  public ReviewSchedule {
    overrides = List.copyOf(overrides);
  }

  public ReviewDates dates(YearMonth period) {
    return rule.dates(override(period));
  }

  /** Full, unless its override says otherwise. */
  public ReviewKind kind(YearMonth period) {
    return Objects.requireNonNullElse(override(period).kind(), ReviewKind.FULL);
  }

  /** One that states nothing, for a review that keeps to the rule. */
  public ReviewOverride override(YearMonth period) {
    return overrides.stream()
        .filter(override -> override.period().equals(period))
        .findFirst()
        .orElseGet(() -> new ReviewOverride(period, null, null, null));
  }

  /** The reviews that have a step from one day to another, or span those days, in order. */
  public List<ReviewDates> touching(LocalDate from, LocalDate to) {
    // Only an override strays from its rule's months. It lapses if its month has no review.
    return Stream.concat(
            rule.periodsAround(from, to),
            overrides.stream().map(ReviewOverride::period).filter(rule::reviewsIn))
        .distinct()
        .sorted()
        .map(this::dates)
        .filter(dates -> !dates.implement().isBefore(from) && !dates.cutOff().isAfter(to))
        .toList();
  }
}

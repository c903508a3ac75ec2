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
    // By the rule a review lies within its month and the one before. Only an override strays.
    Stream<YearMonth> byRule =
        Stream.iterate(
            YearMonth.from(from),
            month -> !month.isAfter(YearMonth.from(to).plusMonths(1)),
            month -> month.plusMonths(1));
    return Stream.concat(
            byRule.filter(rule::reviewsIn), overrides.stream().map(ReviewOverride::period))
        .distinct()
        .sorted()
        .map(this::dates)
        .filter(dates -> !dates.implement().isBefore(from) && !dates.cutOff().isAfter(to))
        .toList();
  }
}

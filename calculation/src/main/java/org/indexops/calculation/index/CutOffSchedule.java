package org.indexops.calculation.index;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.indexops.calendars.cycle.CutOffRule;
import org.indexops.calendars.cycle.CutOffs;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.cycle.ScheduledStep;

/** The three cut-offs of a family's reviews, where their edition has three. */
public record CutOffSchedule(Timetable timetable) {
  /** The furthest that a stated cut-off lies before its review's own. */
  private static final int MONTHS_AHEAD = 7;

  /** Empty for a review that reads everything as of one day. */
  public Optional<CutOffs> of(ReviewDates review) {
    return hasThree(review.period())
        ? timetable
            .reviewSchedule()
            .map(schedule -> rule().cutOffs(schedule.override(review.period()), review.cutOff()))
        : Optional.empty();
  }

  /** Empty also for a review on a derived index's own schedule. */
  public Optional<CutOffs> of(ReviewId review, ReviewDates dates) {
    return review.isFamilyWide() ? of(dates) : Optional.empty();
  }

  /** One index's universe and liquidity cut-offs from one day to another. */
  public List<ScheduledStep> steps(IndexDefinition index, LocalDate from, LocalDate to) {
    if (!hasThree(YearMonth.from(to).plusMonths(MONTHS_AHEAD))
        || timetable.family().lineage().reviewLeadOf(index.id()) != null) {
      return List.of();
    }
    return timetable.reviewSchedule().stream()
        .flatMap(schedule -> schedule.touching(from, to.plusMonths(MONTHS_AHEAD)).stream())
        .filter(review -> Timetable.takesPart(index, review) && mayBeBy(review, to))
        .flatMap(
            review -> of(review).stream().flatMap(days -> days.earlier(review.period()).stream()))
        .filter(step -> step.within(from, to))
        .toList();
  }

  /** An early implementation takes the price cut-off with it. */
  public ReviewOverride completed(ReviewOverride override) {
    return hasThree(override.period()) ? rule().withPriceCutOff(override) : override;
  }

  /** Says why the earlier cut-offs that an override states cannot stand, if they cannot. */
  public Optional<String> objection(ReviewOverride override, ReviewDates dates) {
    return rule().objection(override, dates.cutOff());
  }

  /** Says so, if a review's price cut-off is not one of the days that the rule allows. */
  public Optional<String> doubt(ReviewDates review) {
    if (!hasThree(review.period())) {
      return Optional.empty();
    }
    LocalDate first = rule().firstPriceDay(review.period(), review.implement());
    LocalDate last = rule().lastPriceDay(review.period(), review.implement());
    return review.cutOff().isBefore(first) || review.cutOff().isAfter(last)
        ? Optional.of(
            "the rule book takes this review's prices from a day between %s and %s"
                .formatted(first, last))
        : Optional.empty();
  }

  /** Spares the calendar days beyond those asked for, which it may not cover. */
  private boolean mayBeBy(ReviewDates review, LocalDate day) {
    return !review.period().minusMonths(3).atDay(1).isAfter(day)
        || timetable.overrides().stream()
            .anyMatch(override -> override.period().equals(review.period()));
  }

  private boolean hasThree(YearMonth review) {
    return timetable.editionOf(review).data().threeCutOffs();
  }

  /** The United States are far over a fifth of the world's float, so no holiday there counts. */
  private CutOffRule rule() {
    return new CutOffRule(timetable.calendars().us());
  }
}

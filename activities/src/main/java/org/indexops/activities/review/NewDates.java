package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.market.DayCalendar;

/** The dates to which a review may move. */
final class NewDates {
  private NewDates() {}

  static LocalDate announcement(ReviewRecord review, MoveReview.Move request, LocalDate today) {
    if (review.announced().isPresent()) {
      Refusal.unless(request.announce() == null, "%s is announced already.", review.label());
      return review.announced().get();
    }
    DayCalendar days = review.rule().days();
    LocalDate day =
        Objects.requireNonNullElseGet(
            request.announce(),
            () ->
                Collections.max(
                    List.of(
                        days.shift(request.implement(), -review.rule().noticeIn(review.period())),
                        days.nextOrSame(today))));
    Refusal.unless(
        !day.isBefore(today) && days.isOpen(day),
        "Expected the announcement on a %s from today, not on %s.",
        review.rule().dayName(),
        day);
    return day;
  }

  /** Answers whether the notice period is being waived. */
  static boolean check(ReviewRecord review, ReviewDates moved, boolean waive) {
    ReviewRule rule = review.rule();
    LocalDate day = moved.implement();
    Refusal.unless(
        rule.days().isOpen(day) && stillToCome(review.context(), day),
        "Expected a %s whose close is still to come, not %s.",
        rule.dayName(),
        day);
    Refusal.unless(
        moved.cutOff().isBefore(moved.announce()) && !moved.announce().isAfter(day),
        "Expected the announcement (%s) after the cut-off (%s), and not after the implementation.",
        moved.announce(),
        moved.cutOff());
    ReviewCalendar reviews = review.context().reviews();
    Stream.iterate(moved.period().plusMonths(1), month -> month.plusMonths(1))
        .limit(12)
        .flatMap(month -> reviews.find(review.index(), month).stream())
        .findFirst()
        .map(reviews::dates)
        .ifPresent(
            following ->
                Refusal.unless(
                    day.isBefore(following.implement()),
                    "Expected a day before the implementation of the %s review, %s. Move that one first.",
                    following.period(),
                    following.implement()));
    int least = rule.leastNoticeIn(review.period());
    int notice = rule.days().daysBetween(moved.announce(), day);
    Refusal.unless(
        notice <= rule.mostNotice() || review.announced().isPresent(),
        "That gives %s %ss of notice; expected at most %s.",
        notice,
        rule.dayName(),
        rule.mostNotice());
    Refusal.unless(
        notice >= least || waive,
        "That gives %s %ss of notice; expected at least %s. Choose a later day, or waive the notice. The earliest with full notice is %s.",
        notice,
        rule.dayName(),
        least,
        new NoticePeriod(review).earliestImplementation());
    return notice < least;
  }

  static boolean stillToCome(FamilyTimeline context, LocalDate close) {
    return close.isAfter(context.lastClosed())
        && context.times().close().on(close).isAfter(context.horizon().now());
  }
}

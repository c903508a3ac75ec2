package org.indexops.activities.review;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.calendars.market.DayCalendar;

/** The notice that clients are owed of a review, on its present dates. */
public record NoticePeriod(ReviewRecord review) {
  /** The last day on which an announcement gives full notice. */
  public LocalDate lastDay() {
    return review.rule().lastDayToAnnounce(review.dates());
  }

  /** When the desk is reminded of the deadline. Until then there is nothing to waive. */
  public Instant waivableFrom() {
    return end().minus(review.context().times().reminder());
  }

  /** For a review that is selected and not announced. */
  public boolean canBeWaived() {
    FamilyView context = review.context();
    return !context.horizon().now().isBefore(waivableFrom())
        && NewDates.stillToCome(context, review.dates().implement())
        && !review.noticeWaived();
  }

  /**
   * For a review that is not announced: whether it cannot go ahead without a move or a waiver.
   * History has no deadlines.
   */
  public boolean isMissed() {
    FamilyView context = review.context();
    return context.horizon().isLive(end())
        && !context.horizon().now().isBefore(end())
        && !(NewDates.stillToCome(context, review.dates().implement()) && review.noticeWaived());
  }

  /** Such as "10 business days". */
  public String length() {
    return "%s %ss"
        .formatted(review.rule().leastNoticeIn(review.period()), review.rule().dayName());
  }

  /** The first day to which the implementation can move without a waiver. */
  public LocalDate earliestImplementation() {
    FamilyView context = review.context();
    DayCalendar days = review.rule().days();
    LocalDate today = context.announcementTime().dayAt(context.horizon().now());
    LocalDate announce =
        review
            .announced()
            .orElseGet(
                () ->
                    days.nextOrSame(
                        Collections.max(List.of(today, review.dates().cutOff().plusDays(1)))));
    LocalDate day =
        days.nextOrSame(days.shift(announce, review.rule().leastNoticeIn(review.period())));
    while (!NewDates.stillToCome(context, day)) {
      day = days.next(day);
    }
    return day;
  }

  private Instant end() {
    return review.context().announcementTime().endOf(lastDay());
  }
}

package org.indexops.activities.review;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Timetable;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.templates.ReviewKindNotice;
import org.jspecify.annotations.Nullable;

/** A committee's choice of a light rebalancing in place of a full review (GIMI, Appendix VIII). */
public final class ChooseReviewKind {
  /** The market conditions that allow it. */
  public enum Trigger implements Coded {
    VOLATILITY("high volatility and wide bid-ask spreads"),
    CLOSURES("widespread unexpected market closures");

    private final String words;

    Trigger(String words) {
      this.words = words;
    }
  }

  /** The arguments of {@code review set-kind}. */
  public record Request(
      @Arg(ApproveReview.INDEX) IndexId index,
      @Arg(ApproveReview.PERIOD) YearMonth period,
      @Arg("A light rebalancing, or a full review again.") ReviewKind kind,
      @Arg("What allows a light one.") @Nullable Trigger trigger) {}

  static final DecisionType<Request> VERB =
      new DecisionType<>(
          "review set-kind",
          "Makes a GIMI review light, or full again. Clients are sent the reason. Any approval is void.",
          DecisionType.Role.APPROVER,
          CycleKind.REVIEW,
          Request.class,
          ChooseReviewKind::choose);

  private ChooseReviewKind() {}

  /** Empty unless it is a review whose kind a committee may choose. */
  public static Optional<ReviewKind> chosen(ReviewRecord review) {
    return review.id().index() == null
        ? chosen(review.context().facts().timetable(), review.period())
        : Optional.empty();
  }

  static Optional<ReviewKind> chosen(Timetable timetable, YearMonth period) {
    return timetable
        .reviewSchedule()
        .filter(schedule -> timetable.editionOf(period).procedure().mayBeLight())
        .map(schedule -> schedule.kind(period));
  }

  private static String choose(DecisionContext decision, Request request) {
    FamilyContext before = decision.context();
    ReviewRecord review = ReviewRecord.named(before, request.index(), request.period());
    check(review, request);
    before
        .stores()
        .moves()
        .chooseKind(
            review.index(),
            request.period(),
            request.kind(),
            Digest.of(decision.instruction().id()));

    // The choice is an input, which only a family opened afresh has.
    FamilyContext context = decision.context();
    LocalDate today = context.announcementTime().dayAt(decision.now());
    ReviewDates dates = review.dates();
    decision.announce(
        context,
        "review-%s-%s".formatted(request.period(), request.kind().code()),
        today,
        new ReviewKindNotice(
            new Labels(context.facts(), today).family(),
            request.period(),
            today,
            request.trigger() == null ? null : request.trigger().words,
            decision.reason(),
            dates.announce(),
            dates.implement()));
    String reselected =
        review.version() == 0
            ? ""
            : " It is now at version %s, which must be submitted and approved."
                .formatted(context.addVersion(new ReviewRecord(context, review.id()).reselect()));
    LocalDate due = DayCalendar.BUSINESS_DAYS.next(request.period().minusMonths(1).atEndOfMonth());
    return "%s will be a %s review. Clients have been sent a notice%s.%s"
        .formatted(
            review.label(),
            request.kind().code(),
            today.isAfter(due) ? ", which is late: the rule book has it by " + due : "",
            reselected);
  }

  private static void check(ReviewRecord review, Request request) {
    Refusal.unless(
        chosen(review).isPresent(),
        "%s cannot be made light or full. Only a review of GIMI's edition 2026 can.",
        review.label());
    Refusal.unless(
        review.announced().isEmpty(),
        "%s was announced on %s, so its kind is final.",
        review.label(),
        review.announced().orElse(LocalDate.EPOCH));
    Refusal.unless(
        chosen(review).orElseThrow() != request.kind(),
        "%s is a %s review already.",
        review.label(),
        request.kind().code());
    Refusal.unless(
        (request.trigger() != null) == (request.kind() == ReviewKind.LIGHT),
        "Give a trigger, volatility or closures, with light and only with it.");
  }
}

package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.SecondPerson;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Labels;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.review.MoveStore;
import org.indexops.templates.ReviewMovedNotice;
import org.jspecify.annotations.Nullable;

/** The two ways on for a review that cannot keep its timetable: new dates, or less notice. */
public final class MoveReview {
  /** The arguments of {@code review move}. */
  public record Move(
      @Arg(ApproveReview.INDEX) IndexId index,
      @Arg(ApproveReview.PERIOD) YearMonth period,
      @Arg("The new implementation day.") LocalDate implement,
      @Arg("The new announcement day. Default: it moves with the implementation.")
          @Nullable LocalDate announce,
      @Arg("Go ahead although this leaves less than the required notice.") boolean waiveNotice) {}

  /** The arguments of {@code review waive-notice}. */
  public record Waiver(
      @Arg(ApproveReview.INDEX) IndexId index, @Arg(ApproveReview.PERIOD) YearMonth period) {}

  static final DecisionType<Move> MOVE =
      new DecisionType<>(
          "review move",
          "Moves a review's dates. If it was announced, two approvers must do so, and clients are told; otherwise any approval is void.",
          DecisionType.Role.APPROVER,
          CycleKind.REVIEW,
          Move.class,
          MoveReview::move);

  static final DecisionType<Waiver> WAIVE =
      new DecisionType<>(
          "review waive-notice",
          "Lets a review go ahead on its day with less than the required notice.",
          DecisionType.Role.APPROVER,
          CycleKind.REVIEW,
          Waiver.class,
          MoveReview::waive);

  private MoveReview() {}

  private static String waive(DecisionContext decision, Waiver request) {
    FamilyContext context = decision.context();
    ReviewRecord review = ReviewRecord.open(context, request.index(), request.period());
    Refusal.unless(
        NewDates.stillToCome(context, review.dates().implement()),
        "The implementation day, %s, has passed. Move the review instead.",
        review.dates().implement());
    Refusal.unless(
        !review.noticeWaived(), "The notice period of %s is waived already.", review.label());
    NoticePeriod notice = new NoticePeriod(review);
    Refusal.unless(
        notice.canBeWaived(),
        "%s can still give full notice, if it is announced by %s. Its notice can be waived from %s.",
        review.label(),
        notice.lastDay(),
        context.announcementTime().dayAt(notice.waivableFrom()));
    context
        .stores()
        .moves()
        .waiveNotice(context.id(), new MoveStore.Waiver(review.id(), review.dates().implement()));
    return "The notice period of %s is waived. %s"
        .formatted(
            review.label(),
            review
                .obstacle()
                .map(whom -> "It waits for " + whom + ".")
                .orElse("It will be announced."));
  }

  private static String move(DecisionContext decision, Move request) {
    FamilyContext context = decision.context();
    ReviewRecord review = ReviewRecord.named(context, request.index(), request.period());
    Refusal.unless(
        context.doneOn(review.id(), StepName.IMPLEMENT).isEmpty(),
        "%s is implemented.",
        review.label());
    ReviewDates old = review.dates();
    LocalDate today = context.announcementTime().dayAt(decision.now());
    ReviewDates moved =
        new ReviewDates(
            request.period(),
            old.cutOff(),
            NewDates.announcement(review, request, today),
            request.implement());
    boolean shortNotice = NewDates.check(review, moved, request.waiveNotice());
    Refusal.unless(!moved.equals(old), "Those are the dates of %s already.", review.label());
    String agreed =
        review.announced().isEmpty()
            ? ""
            : SecondPerson.require(
                decision,
                review.label(),
                "move %s from %s to %s%s"
                    .formatted(
                        review.label(),
                        old.implement(),
                        moved.implement(),
                        shortNotice ? ", with less than the required notice" : ""));
    MoveStore moves = context.stores().moves();
    moves.move(review.index(), moved, Digest.of(decision.instruction().id()));
    if (shortNotice) {
      moves.waiveNotice(context.id(), new MoveStore.Waiver(review.id(), moved.implement()));
    }
    String done =
        "%s will be implemented at the close of %s.".formatted(review.label(), moved.implement());
    if (review.announced().isPresent()) {
      String name =
          "review-%s-moved-%s".formatted(Labels.inName(review.id()), decision.context().batch());
      StepResult notice =
          decision
              .announcer()
              .issue(
                  context,
                  name,
                  today,
                  new ReviewMovedNotice(
                      new Labels(context.facts(), today).of(review.id()),
                      request.period(),
                      moved.announce(),
                      today,
                      old.implement(),
                      moved.implement()));
      new AuditTrail(decision.sql())
          .append(
              new AuditEntry(
                  AuditEntry.SYSTEM,
                  "review.announce_move",
                  review.label(),
                  today,
                  requireNonNull(notice.detail())));
      return done + " Clients have been sent a notice. " + agreed;
    }
    // The dates are part of what is approved.
    String voided =
        review.version() == 0
            ? ""
            : " It is now at version %s, which must be submitted and approved."
                .formatted(context.addVersion(review.proposal()));
    return done + " Its announcement is due on %s.%s".formatted(moved.announce(), voided);
  }
}

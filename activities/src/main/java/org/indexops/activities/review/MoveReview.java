package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Labels;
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

  static final Verb<Move> MOVE =
      new Verb<>(
          "review move",
          "Moves a review's dates. Clients are told if it was announced; otherwise any approval is void.",
          Verb.Role.APPROVER,
          CycleKind.REVIEW,
          Move.class,
          MoveReview::move);

  static final Verb<Waiver> WAIVE =
      new Verb<>(
          "review waive-notice",
          "Lets a review go ahead on its day with less than the required notice.",
          Verb.Role.APPROVER,
          CycleKind.REVIEW,
          Waiver.class,
          MoveReview::waive);

  private MoveReview() {}

  private static String waive(Deciding deciding, Waiver request) {
    ReviewFile review = ReviewFile.open(deciding, request.period());
    Refusal.unless(
        NewDates.stillToCome(review.books(), review.dates().implement()),
        "The implementation day, %s, has passed. Move the review instead.",
        review.dates().implement());
    Refusal.unless(
        !review.noticeWaived(), "The notice period of %s is waived already.", review.label());
    new MoveStore(deciding.sql()).waiveNotice(review.books().id(), review.dates());
    return "The notice period of %s is waived. %s"
        .formatted(
            review.label(),
            review
                .obstacle()
                .map(whom -> "It waits for " + whom + ".")
                .orElse("It will be announced."));
  }

  private static String move(Deciding deciding, Move request) {
    ReviewFile review = ReviewFile.named(deciding, request.period());
    FamilyBooks books = review.books();
    Refusal.unless(
        books.doneOn(request.period(), StepName.IMPLEMENT).isEmpty(),
        "%s is implemented.",
        review.label());
    ReviewDates old = review.dates();
    LocalDate today = books.announcementTime().dayAt(deciding.now());
    ReviewDates moved =
        new ReviewDates(
            request.period(),
            old.cutOff(),
            NewDates.announcement(review, request, today),
            request.implement());
    boolean shortNotice = NewDates.check(review, moved, request.waiveNotice());
    Refusal.unless(!moved.equals(old), "Those are the dates of %s already.", review.label());
    MoveStore moves = new MoveStore(deciding.sql());
    moves.move(books.id(), moved, Digest.of(deciding.instruction().id()));
    if (shortNotice) {
      moves.waiveNotice(books.id(), moved);
    }
    String done =
        "%s will be implemented at the close of %s.".formatted(review.label(), moved.implement());
    if (review.announced().isPresent()) {
      String name = "review-%s-moved-%s".formatted(request.period(), deciding.books().batch());
      StepResult notice =
          deciding
              .announcer()
              .issue(
                  books,
                  name,
                  today,
                  new ReviewMovedNotice(
                      new Labels(books.facts(), today).family(),
                      request.period(),
                      moved.announce(),
                      today,
                      old.implement(),
                      moved.implement()));
      new AuditTrail(deciding.sql())
          .append(
              new AuditEntry(
                  StepRunner.SYSTEM,
                  "review.announce_move",
                  review.label(),
                  today,
                  requireNonNull(notice.detail())));
      return done + " Clients have been sent a notice.";
    }
    // The dates are part of what is approved.
    String voided =
        review.version() == 0
            ? ""
            : " It is now at version %s, which must be submitted and approved."
                .formatted(review.store(books.proposal(request.period())));
    return done + " Its announcement is due on %s.%s".formatted(moved.announce(), voided);
  }
}

package org.indexops.activities.review;

import java.time.YearMonth;
import java.util.Optional;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/** Submitting a proposal, and approving or rejecting it. */
public final class ApproveReview {
  static final String INDEX = "The index, or any other on the same schedule.";
  static final String PERIOD = "The review's month, such as 2027-02.";

  /** The arguments of {@code review submit}. */
  public record Submission(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) YearMonth period,
      @Arg("The version that you looked at. Default: the current one.")
          @Nullable Integer version) {}

  /** The arguments of an approver's decisions. */
  public record Judgement(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) YearMonth period,
      @Arg("The version that you looked at.") int version) {}

  static final DecisionType<Submission> SUBMIT =
      new DecisionType<>(
          "review submit",
          "Submits a proposal for approval.",
          DecisionType.Role.OPERATOR,
          CycleKind.REVIEW,
          Submission.class,
          (decision, request) ->
              late(decision, request.index(), request.period())
                  .map(late -> late.submit(decision, request.version()))
                  .orElseGet(() -> submit(decision, request)));

  static final DecisionType<Judgement> APPROVE =
      new DecisionType<>(
          "review approve",
          "Approves exactly one version of a proposal that someone else submitted.",
          DecisionType.Role.APPROVER,
          CycleKind.REVIEW,
          Judgement.class,
          (decision, request) ->
              late(decision, request.index(), request.period())
                  .map(late -> late.approve(decision, request.version()))
                  .orElseGet(() -> approve(decision, request)));

  static final DecisionType<Judgement> REJECT =
      new DecisionType<>(
          "review reject",
          "Sends a submitted proposal back.",
          DecisionType.Role.APPROVER,
          CycleKind.REVIEW,
          Judgement.class,
          (decision, request) ->
              late(decision, request.index(), request.period())
                  .map(late -> late.reject(decision, request.version()))
                  .orElseGet(() -> reject(decision, request)));

  static final DecisionType<Judgement> WITHDRAW =
      new DecisionType<>(
          "review withdraw-approval",
          "Takes back the approval of a proposal that is not yet announced.",
          DecisionType.Role.APPROVER,
          CycleKind.REVIEW,
          Judgement.class,
          (decision, request) ->
              ReviewRecord.open(decision.context(), request.index(), request.period())
                  .approval()
                  .withdraw(decision, request.version()));

  private ApproveReview() {}

  private static String submit(DecisionContext decision, Submission request) {
    return ReviewStops.requireNone(
            ReviewRecord.open(decision.context(), request.index(), request.period()))
        .approval()
        .submit(decision, request.version());
  }

  private static String approve(DecisionContext decision, Judgement request) {
    ReviewRecord review = ReviewRecord.open(decision.context(), request.index(), request.period());
    String approved = review.approval().approve(decision, request.version());
    ReviewPack.store(decision, review);
    return approved
        + " "
        + review
            .obstacle()
            .map(whom -> "It still waits for " + whom + ".")
            .orElse(
                "Its announcement is due on %s at %s."
                    .formatted(review.dates().announce(), review.context().announcementTime()));
  }

  private static String reject(DecisionContext decision, Judgement request) {
    return ReviewRecord.open(decision.context(), request.index(), request.period())
        .approval()
        .reject(decision, request.version());
  }

  private static Optional<LateAmendments> late(
      DecisionContext decision, IndexId index, YearMonth period) {
    return LateAmendments.of(ReviewRecord.named(decision.context(), index, period));
  }
}

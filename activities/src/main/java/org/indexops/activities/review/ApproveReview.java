package org.indexops.activities.review;

import java.time.YearMonth;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Verb;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/** Submitting a proposal, and approving or rejecting it. */
public final class ApproveReview {
  static final String INDEX = "The index, or any other of its family.";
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

  static final Verb<Submission> SUBMIT =
      new Verb<>(
          "review submit",
          "Submits a proposal for approval.",
          Verb.Role.OPERATOR,
          CycleKind.REVIEW,
          Submission.class,
          (deciding, request) ->
              ReviewFile.open(deciding, request.period())
                  .approval()
                  .submit(deciding, request.version()));

  static final Verb<Judgement> APPROVE =
      new Verb<>(
          "review approve",
          "Approves exactly one version of a proposal that someone else submitted.",
          Verb.Role.APPROVER,
          CycleKind.REVIEW,
          Judgement.class,
          (deciding, request) -> {
            ReviewFile review = ReviewFile.open(deciding, request.period());
            return review.approval().approve(deciding, request.version())
                + " "
                + review
                    .obstacle()
                    .map(whom -> "It still waits for " + whom + ".")
                    .orElse(
                        "Its announcement is due on %s at %s."
                            .formatted(
                                review.dates().announce(), review.books().announcementTime()));
          });

  static final Verb<Judgement> REJECT =
      new Verb<>(
          "review reject",
          "Sends a submitted proposal back.",
          Verb.Role.APPROVER,
          CycleKind.REVIEW,
          Judgement.class,
          (deciding, request) ->
              ReviewFile.open(deciding, request.period())
                  .approval()
                  .reject(deciding, request.version()));

  static final Verb<Judgement> WITHDRAW =
      new Verb<>(
          "review withdraw-approval",
          "Takes back the approval of a proposal that is not yet announced.",
          Verb.Role.APPROVER,
          CycleKind.REVIEW,
          Judgement.class,
          (deciding, request) ->
              ReviewFile.open(deciding, request.period())
                  .approval()
                  .withdraw(deciding, request.version()));

  private ApproveReview() {}
}

package org.indexops.activities.privateassets;

import java.util.List;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/** Submitting a quarter's draft, and approving or rejecting it. */
public final class ApproveQuarter {
  static final String INDEX = "The private index.";
  static final String PERIOD = "The quarter, such as 2027-Q1.";

  /** The arguments of {@code private submit}. */
  public record Offer(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) String period,
      @Arg("The version that you looked at. Default: the current one.")
          @Nullable Integer version) {}

  /** The arguments of an approver's decisions. */
  public record Judgement(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) String period,
      @Arg("The version that you looked at.") int version) {}

  static final List<Verb<?>> VERBS =
      List.of(
          new Verb<>(
              "private submit",
              "Submits a quarter's draft for approval.",
              Verb.Role.OPERATOR,
              CycleKind.PRIVATE_QUARTER,
              Offer.class,
              (deciding, request) ->
                  approval(deciding, request.period()).submit(deciding, request.version())),
          new Verb<>(
              "private approve",
              "Approves exactly one version of a draft that someone else submitted.",
              Verb.Role.APPROVER,
              CycleKind.PRIVATE_QUARTER,
              Judgement.class,
              (deciding, request) ->
                  approval(deciding, request.period()).approve(deciding, request.version())),
          new Verb<>(
              "private reject",
              "Sends a submitted draft back.",
              Verb.Role.APPROVER,
              CycleKind.PRIVATE_QUARTER,
              Judgement.class,
              (deciding, request) ->
                  approval(deciding, request.period()).reject(deciding, request.version())),
          new Verb<>(
              "private withdraw-approval",
              "Takes back the approval of a draft that is not yet published.",
              Verb.Role.APPROVER,
              CycleKind.PRIVATE_QUARTER,
              Judgement.class,
              (deciding, request) ->
                  approval(deciding, request.period()).withdraw(deciding, request.version())));

  private ApproveQuarter() {}

  private static FourEyes approval(Deciding deciding, String period) {
    QuarterFile file = QuarterFile.named(deciding.books(), period);
    Refusal.unless(
        file.draft().isPresent(),
        "%s has no draft yet. Its data is due on %s.",
        file.label(),
        file.dataDue());
    Refusal.unless(
        !file.isPublished(),
        "%s is published. A correction goes into the next quarter.",
        file.label());
    return file.approval();
  }
}

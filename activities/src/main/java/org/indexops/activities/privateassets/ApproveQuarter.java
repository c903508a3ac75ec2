package org.indexops.activities.privateassets;

import java.util.List;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.CommitteePacks;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.family.Refusal;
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

  static final List<DecisionType<?>> VERBS =
      List.of(
          new DecisionType<>(
              "private submit",
              "Submits a quarter's draft for approval.",
              DecisionType.Role.OPERATOR,
              CycleKind.PRIVATE_QUARTER,
              Offer.class,
              (decision, request) ->
                  approval(decision, request.period()).submit(decision, request.version())),
          new DecisionType<>(
              "private approve",
              "Approves exactly one version of a draft that someone else submitted.",
              DecisionType.Role.APPROVER,
              CycleKind.PRIVATE_QUARTER,
              Judgement.class,
              ApproveQuarter::approve),
          new DecisionType<>(
              "private reject",
              "Sends a submitted draft back.",
              DecisionType.Role.APPROVER,
              CycleKind.PRIVATE_QUARTER,
              Judgement.class,
              (decision, request) ->
                  approval(decision, request.period()).reject(decision, request.version())),
          new DecisionType<>(
              "private withdraw-approval",
              "Takes back the approval of a draft that is not yet published.",
              DecisionType.Role.APPROVER,
              CycleKind.PRIVATE_QUARTER,
              Judgement.class,
              (decision, request) ->
                  approval(decision, request.period()).withdraw(decision, request.version())));

  private ApproveQuarter() {}

  private static String approve(DecisionContext decision, Judgement request) {
    String outcome = approval(decision, request.period()).approve(decision, request.version());
    QuarterRecord file = QuarterRecord.named(decision.context(), request.period());
    CommitteePacks.store(
        decision,
        file.label(),
        new QuarterPack(file, decision.announcer().renderer()).assemble(true));
    return outcome;
  }

  private static FourEyes approval(DecisionContext decision, String period) {
    QuarterRecord file = QuarterRecord.named(decision.context(), period);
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

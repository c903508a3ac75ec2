package org.indexops.activities.correction;

import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.db.correction.Measurement;

/** An approver's word on one measured correction. It may go against the proposal. */
public final class DecideCorrection {
  /** The arguments of {@code correction decide}. */
  public record Request(
      @Arg("The index, or any other of its family.") IndexId index,
      @Arg("The correction's number.") int number,
      @Arg("What to do about the published levels.") Choice choice) {}

  static final DecisionType<Request> VERB =
      new DecisionType<>(
          "correction decide",
          "Decides whether to restate the levels of a correction that someone else loaded.",
          DecisionType.Role.APPROVER,
          CycleKind.CORRECTION,
          Request.class,
          DecideCorrection::decide);

  private DecideCorrection() {}

  private static String decide(DecisionContext decision, Request request) {
    FamilyContext context = decision.context();
    CorrectionStore store = context.stores().corrections();
    Correction correction =
        store
            .find(request.number())
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s has no correction %s.".formatted(context.id(), request.number())));
    CorrectionRecord file = new CorrectionRecord(context, correction);
    String label = correction.label();
    Correction.Settled end = store.settled().get(correction.number());
    Refusal.unless(
        end == null ? !file.isOvertaken() : end.outcome() != Correction.Outcome.OVERTAKEN,
        "%s was overtaken, and what it measured no longer holds. Look at correction %s.",
        label,
        store.nextNumber() - 1);
    Measurement measured =
        file.measured().orElseThrow(() -> new Refusal(label + " is not measured yet."));
    Refusal.unless(
        measured.proposal() != null,
        "%s changes no published level, so it needs no decision.",
        label);
    Refusal.unless(file.decided().isEmpty(), "%s is decided already.", label);
    Refusal.unless(
        correction.loadedBy().stream().noneMatch(decision.actor()::equalsIgnoreCase),
        "%s loaded %s, so someone else must decide it.",
        decision.actor(),
        label);
    file.unknownSender().requireEnoughApprovers(decision, request.choice().code());
    store.decide(
        correction.number(),
        new Correction.Decided(request.choice(), decision.actor(), decision.reason()));
    return file.unknownSender()
        .noted(
            "%s: %s, %s."
                .formatted(
                    label,
                    request.choice() == Choice.RESTATE
                        ? "the levels will be restated"
                        : "the levels stand, and any wrong holding will be put right",
                    request.choice() == measured.proposal()
                        ? "as proposed"
                        : "against the proposal"));
  }
}

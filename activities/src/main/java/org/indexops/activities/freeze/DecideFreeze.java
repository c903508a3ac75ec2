package org.indexops.activities.freeze;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.privateassets.OpenDrafts;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.jspecify.annotations.Nullable;

/**
 * Records what the committee decides and what the public answers. A decision's reason is the
 * committee's statement.
 */
public final class DecideFreeze {
  static final String INDEX = "The private index.";
  static final String PERIOD = "The review's year.";

  /** The arguments of {@code freeze decline} and {@code freeze withdraw}. */
  public record Decline(@Arg(INDEX) IndexId index, @Arg(PERIOD) int period) {}

  /** The arguments of {@code freeze consult} and {@code freeze amend}. */
  public record Consult(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) int period,
      @Arg("The last day for responses.") LocalDate closes) {}

  /** The arguments of {@code freeze respond}. */
  public record Respond(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) int period,
      @Arg("Who responded.") String respondent,
      @Arg("What they said.") String response) {}

  /** The arguments of {@code freeze confirm}. */
  public record Confirm(
      @Arg(INDEX) IndexId index,
      @Arg(PERIOD) int period,
      @Arg("The day on which the history is frozen.") LocalDate effective) {}

  static final List<DecisionType<?>> VERBS =
      List.of(
          new DecisionType<>(
              "freeze decline",
              "Records that the index stays unfrozen. After a consultation, the public sees the reason.",
              DecisionType.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Decline.class,
              (decision, request) -> {
                add(
                    decision,
                    request.period(),
                    FreezeAct.Kind.STAY_UNFROZEN,
                    decision.reason(),
                    null,
                    null);
                return "%s stays unfrozen.".formatted(request.index());
              }),
          new DecisionType<>(
              "freeze consult",
              "Proposes a freeze, and opens a public consultation. The public sees the reason.",
              DecisionType.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Consult.class,
              (decision, request) -> {
                add(
                    decision,
                    request.period(),
                    FreezeAct.Kind.CONSULT,
                    decision.reason(),
                    request.closes(),
                    null);
                return "The consultation will be announced, and is open until the end of %s."
                    .formatted(request.closes());
              }),
          new DecisionType<>(
              "freeze amend",
              "Gives the consultation another closing date. The public sees the reason.",
              DecisionType.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Consult.class,
              DecideFreeze::amend),
          new DecisionType<>(
              "freeze withdraw",
              "Calls the consultation off, and the index stays unfrozen. The public sees the reason.",
              DecisionType.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Decline.class,
              (decision, request) -> {
                add(
                    decision,
                    request.period(),
                    FreezeAct.Kind.WITHDRAW,
                    decision.reason(),
                    null,
                    null);
                return "The consultation is withdrawn, and %s stays unfrozen."
                    .formatted(request.index());
              }),
          new DecisionType<>(
              "freeze respond",
              "Records a response to the consultation.",
              DecisionType.Role.OPERATOR,
              CycleKind.FREEZE_REVIEW,
              Respond.class,
              (decision, request) -> {
                add(
                    decision,
                    request.period(),
                    FreezeAct.Kind.RESPOND,
                    request.response(),
                    null,
                    request.respondent());
                return "The response of %s is recorded.".formatted(request.respondent());
              }),
          new DecisionType<>(
              "freeze confirm",
              "Decides to freeze, once the consultation has closed. It cannot be undone, and the public sees the reason.",
              DecisionType.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Confirm.class,
              (decision, request) -> {
                add(
                    decision,
                    request.period(),
                    FreezeAct.Kind.FREEZE,
                    decision.reason(),
                    request.effective(),
                    null);
                return ("The freeze will be announced, and takes effect on %s. "
                            .formatted(request.effective())
                        + String.join(
                            " ", new OpenDrafts(decision.context()).recalculate("The freeze")))
                    .strip();
              }));

  private DecideFreeze() {}

  /** Who opened the latest consultation, and so cannot confirm the freeze. */
  public static List<String> proposers(FamilyView context) {
    return new FreezeHistory(context)
        .latest().flatMap(review -> review.act(FreezeAct.Kind.CONSULT)).map(FreezeAct::by).stream()
            .toList();
  }

  private static String amend(DecisionContext decision, Consult request) {
    add(
        decision,
        request.period(),
        FreezeAct.Kind.AMEND,
        decision.reason(),
        request.closes(),
        null);
    FamilyContext context = decision.context();
    FreezeHistory file = new FreezeHistory(context);
    FreezeCase review = file.latest().orElseThrow();
    String amended = "The consultation is open until the end of %s.".formatted(request.closes());
    if (!file.isConsultationAnnounced(review)) {
      return amended + " Its notice will give that date.";
    }
    decision.announce(
        context,
        "freeze-%s-amended".formatted(review.year()),
        file.today(),
        file.change(review, file.today(), request.closes(), decision.reason()));
    return amended + " The public has been sent a notice.";
  }

  private static void add(
      DecisionContext decision,
      int year,
      FreezeAct.Kind kind,
      String text,
      @Nullable LocalDate until,
      @Nullable String respondent) {
    FamilyContext context = decision.context();
    FreezeHistory file = new FreezeHistory(context);
    IndexId index = context.id();
    FreezeCase review =
        file.latest()
            .orElseThrow(() -> new Refusal("%s has had no freeze review.".formatted(index)));
    Refusal.unless(
        review.year() == year,
        "The current freeze review of %s is that of %s.",
        index,
        review.year());
    // A backfill could not put the dates of a decision made today in order with its own.
    Refusal.unless(
        context.horizon().liveFrom().isPresent(),
        "%s is not live. Start the service first.",
        index);
    FreezeAct act = new FreezeAct(kind, file.today(), decision.actor(), text, until, respondent);
    Optional<String> objection = review.objection(act, context.facts().family().thresholds());
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
    Refusal.unless(
        kind != FreezeAct.Kind.FREEZE
            || proposers(context).stream().noneMatch(decision.actor()::equalsIgnoreCase),
        "%s proposed the freeze, so someone else must confirm it.",
        decision.actor());
    context.stores().freezes().add(index, year, act);
  }
}

package org.indexops.activities.freeze;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.privateassets.OpenDrafts;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.freeze.FreezeStore;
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

  static final List<Verb<?>> VERBS =
      List.of(
          new Verb<>(
              "freeze decline",
              "Records that the index stays unfrozen. After a consultation, the public sees the reason.",
              Verb.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Decline.class,
              (deciding, request) -> {
                add(
                    deciding,
                    request.period(),
                    FreezeAct.Kind.STAY_UNFROZEN,
                    deciding.reason(),
                    null,
                    null);
                return "%s stays unfrozen.".formatted(request.index());
              }),
          new Verb<>(
              "freeze consult",
              "Proposes a freeze, and opens a public consultation. The public sees the reason.",
              Verb.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Consult.class,
              (deciding, request) -> {
                add(
                    deciding,
                    request.period(),
                    FreezeAct.Kind.CONSULT,
                    deciding.reason(),
                    request.closes(),
                    null);
                return "The consultation will be announced, and is open until the end of %s."
                    .formatted(request.closes());
              }),
          new Verb<>(
              "freeze amend",
              "Gives the consultation another closing date. The public sees the reason.",
              Verb.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Consult.class,
              DecideFreeze::amend),
          new Verb<>(
              "freeze withdraw",
              "Calls the consultation off, and the index stays unfrozen. The public sees the reason.",
              Verb.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Decline.class,
              (deciding, request) -> {
                add(
                    deciding,
                    request.period(),
                    FreezeAct.Kind.WITHDRAW,
                    deciding.reason(),
                    null,
                    null);
                return "The consultation is withdrawn, and %s stays unfrozen."
                    .formatted(request.index());
              }),
          new Verb<>(
              "freeze respond",
              "Records a response to the consultation.",
              Verb.Role.OPERATOR,
              CycleKind.FREEZE_REVIEW,
              Respond.class,
              (deciding, request) -> {
                add(
                    deciding,
                    request.period(),
                    FreezeAct.Kind.RESPOND,
                    request.response(),
                    null,
                    request.respondent());
                return "The response of %s is recorded.".formatted(request.respondent());
              }),
          new Verb<>(
              "freeze confirm",
              "Decides to freeze, once the consultation has closed. It cannot be undone, and the public sees the reason.",
              Verb.Role.APPROVER,
              CycleKind.FREEZE_REVIEW,
              Confirm.class,
              (deciding, request) -> {
                add(
                    deciding,
                    request.period(),
                    FreezeAct.Kind.FREEZE,
                    deciding.reason(),
                    request.effective(),
                    null);
                return ("The freeze will be announced, and takes effect on %s. "
                            .formatted(request.effective())
                        + String.join(
                            " ", new OpenDrafts(deciding.books()).recalculate("The freeze")))
                    .strip();
              }));

  private DecideFreeze() {}

  private static String amend(Deciding deciding, Consult request) {
    add(
        deciding,
        request.period(),
        FreezeAct.Kind.AMEND,
        deciding.reason(),
        request.closes(),
        null);
    FreezeFile file = new FreezeFile(deciding.books());
    FreezeCase review = file.latest().orElseThrow();
    String amended = "The consultation is open until the end of %s.".formatted(request.closes());
    if (!file.isConsultationAnnounced(review)) {
      return amended + " Its notice will give that date.";
    }
    deciding.announce(
        file.books(),
        "freeze-%s-amended".formatted(review.year()),
        file.today(),
        file.change(review, file.today(), request.closes(), deciding.reason()));
    return amended + " The public has been sent a notice.";
  }

  private static void add(
      Deciding deciding,
      int year,
      FreezeAct.Kind kind,
      String text,
      @Nullable LocalDate until,
      @Nullable String respondent) {
    FreezeFile file = new FreezeFile(deciding.books());
    IndexId index = file.books().id();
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
        file.books().horizon().liveFrom().isPresent(),
        "%s is not live. Start the service first.",
        index);
    FreezeAct act = new FreezeAct(kind, file.today(), deciding.actor(), text, until, respondent);
    Optional<String> objection = review.objection(act, file.books().facts().family().thresholds());
    if (objection.isPresent()) {
      throw new Refusal(objection.get());
    }
    new FreezeStore(deciding.sql()).add(index, year, act);
  }
}

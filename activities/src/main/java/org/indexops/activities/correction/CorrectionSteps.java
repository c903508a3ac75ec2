package org.indexops.activities.correction;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.correction.Choice;
import org.indexops.calculation.correction.RestatementRule;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.Measurement;
import org.indexops.db.schedule.Stop;
import org.indexops.workflows.correction.CorrectionActivities;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Measures a correction, and settles it. */
public record CorrectionSteps(StepRunner runner, Announcer announcer)
    implements CorrectionActivities {
  private record Followed(Choice choice, String levelsSha256, boolean automatic, String reason) {}

  @Override
  public StepOutcome measure(CycleRef correction) {
    return runner.take(
        correction,
        StepName.MEASURE,
        (context, step) -> measure(context, CorrectionRecord.of(context, step)));
  }

  @Override
  public StepOutcome followProposal(CycleRef correction) {
    return runner.take(
        correction,
        StepName.APPROVE,
        (context, step) -> follow(CorrectionRecord.of(context, step)));
  }

  @Override
  public StepOutcome settle(CycleRef correction) {
    return runner.take(
        correction,
        StepName.SETTLE,
        (context, step) ->
            new Settlement(context, CorrectionRecord.of(context, step), announcer).carryOut());
  }

  private static StepResult measure(FamilyContext context, CorrectionRecord file) {
    Correction correction = file.correction();
    LocalDate start = file.startDay();
    LocalDate last = context.lastClosed();
    TrialRecalculation trial = TrialRecalculation.of(context, start, last);
    Optional<RestatementRule.Advice> advice =
        trial.advice().filter(found -> !addsNothing(file, start, trial));
    Measurement measured =
        new Measurement(
            start,
            last,
            trial.digest(last),
            advice.map(RestatementRule.Advice::choice).orElse(null),
            advice.map(RestatementRule.Advice::grounds).orElse("It changes no published level."),
            trial.wildMoves());
    file.measurements()
        .add(
            correction.number(),
            measured,
            advice.isPresent() ? trial.impact().effects() : List.of());
    if (advice.isPresent() && context.horizon().liveFrom().isPresent()) {
      context.alert(
          Alert.Kind.NEEDS_DECISION,
          correction.label(),
          "%s waits for %s. %s The proposal is: %s.%s"
              .formatted(
                  correction.label(),
                  file.decider(),
                  measured.grounds(),
                  advice.get().choice().code(),
                  measured.wildMoves().isEmpty() ? "" : " Its prices would have held a close."));
    }
    return new StepResult(
        "correction %s measured. %s".formatted(correction.number(), measured.grounds()), measured);
  }

  /** Whether all that differs is an earlier error, which someone has already chosen to leave. */
  private static boolean addsNothing(
      CorrectionRecord file, LocalDate start, TrialRecalculation trial) {
    Correction correction = file.correction();
    boolean errorStands =
        file.store().settled().values().stream()
            .anyMatch(
                end ->
                    end.outcome() == Correction.Outcome.NOT_RESTATED
                        && end.lastDay().isAfter(start));
    if (correction.inherits() || !errorStands) {
      return false;
    }
    LocalDate last = correction.lastDay();
    return TrialRecalculation.of(file.context().asOf(correction.batch() - 1), start, last)
        .digest(last)
        .equals(trial.digest(last));
  }

  private static StepResult follow(CorrectionRecord file) {
    Measurement measured = file.measured().orElseThrow();
    if (!measured.wildMoves().isEmpty() && !file.context().horizon().acceptPriceMoves()) {
      return StepResult.stopped(
          Stop.Kind.HELD,
          "%s is held: %s. Correct the price or add the missing event; if the move is real, run again with --accept-price-moves."
              .formatted(file.correction().label(), String.join("; ", measured.wildMoves())));
    }
    Choice choice = requireNonNull(measured.proposal());
    file.store()
        .decide(
            file.correction().number(),
            new Correction.Decided(
                choice, AuditEntry.SYSTEM, "A backfill follows the proposal automatically."));
    return new StepResult(
        "correction %s decided automatically: %s"
            .formatted(file.correction().number(), choice.code()),
        new Followed(choice, measured.levelsSha256(), true, "backfill"));
  }
}

package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.step.CycleType;
import org.indexops.activities.step.StepRunner;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.correction.BatchReach;
import org.indexops.db.correction.Correction;
import org.indexops.workflows.correction.CorrectionCycle;

/** What follows a load that changes the inputs of published days. It never holds up a close. */
public final class CorrectionCycleType implements CycleType {
  @Override
  public CycleKind kind() {
    return CycleKind.CORRECTION;
  }

  @Override
  public Class<CorrectionCycle> workflow() {
    return CorrectionCycle.class;
  }

  @Override
  public Object activities(StepRunner runner, Announcer announcer) {
    return new CorrectionSteps(runner, announcer);
  }

  @Override
  public List<DecisionType<?>> verbs() {
    return List.of(DecideCorrection.VERB);
  }

  @Override
  public List<Task> tasks(FamilyView context, Map<Step.Key, Step> done) {
    return context.stores().corrections().open().stream()
        .map(correction -> next(new CorrectionRecord(context, correction)))
        .toList();
  }

  @Override
  public List<String> afterLoad(FamilyContext context) {
    return open(
        context,
        () -> new BatchReach(context.sql(), context.batch()).loadedBy().orElse(AuditEntry.SYSTEM));
  }

  /** Opens a correction if the latest batch reaches a published day, and says so. */
  public static List<String> open(FamilyContext context, Supplier<String> author) {
    LocalDate closed = context.lastClosed();
    if (!context.hasCloses() || closed.isBefore(context.facts().family().root().baseDate())) {
      return List.of();
    }
    return new BatchReach(context.sql(), context.batch())
            .firstDay()
            .filter(day -> !day.isAfter(closed))
            .map(day -> CorrectionRecord.open(context, day, List.of(author.get())))
            .map(
                correction ->
                    "Batch %s changes inputs of days that %s has published. Its effect will be measured as %s%s."
                        .formatted(
                            context.batch(),
                            context.id(),
                            correction.label(),
                            correction.inherits()
                                ? ", which takes over the correction still open"
                                : ""))
            .stream()
            .toList();
  }

  private Task next(CorrectionRecord file) {
    if (!file.isOvertaken() && file.measured().isEmpty()) {
      return task(file, StepName.MEASURE);
    }
    if (!file.needsDecision()) {
      return task(file, StepName.SETTLE);
    }
    return file.context().horizon().liveFrom().isPresent()
        ? task(file, StepName.SETTLE)
            .waitingFor(file.decider(), Awaited.approverOtherThan(file.barred()))
        : task(file, StepName.APPROVE);
  }

  /** Due at a close that is published, so it goes ahead of every step that would build on that. */
  private Task task(CorrectionRecord file, StepName name) {
    Correction correction = file.correction();
    return Task.at(
        file.context().times().close(),
        new Step(kind(), String.valueOf(correction.number()), null, name, correction.lastDay()),
        Phase.ANY_TIME);
  }
}

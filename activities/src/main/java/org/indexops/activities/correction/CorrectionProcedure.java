package org.indexops.activities.correction;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Procedure;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calculation.schedule.Phase;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.schedule.Task;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.correction.BatchReach;
import org.indexops.db.correction.Correction;
import org.indexops.db.correction.CorrectionStore;
import org.indexops.workflows.correction.CorrectionCycle;

/** What follows a load that changes the inputs of published days. It never holds up a close. */
public final class CorrectionProcedure implements Procedure {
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
  public List<Verb<?>> verbs() {
    return List.of(DecideCorrection.VERB);
  }

  @Override
  public List<Task> tasks(FamilyBooks books, Map<Step.Key, Step> done) {
    return new CorrectionStore(books.sql(), books.id())
        .open().stream().map(correction -> next(new CorrectionFile(books, correction))).toList();
  }

  @Override
  public List<String> afterLoad(FamilyBooks books) {
    return open(
        books,
        () -> new BatchReach(books.sql(), books.batch()).loadedBy().orElse(StepRunner.SYSTEM));
  }

  /** Opens a correction if the latest batch reaches a published day, and says so. */
  public static List<String> open(FamilyBooks books, Supplier<String> author) {
    LocalDate closed = books.lastClosed();
    if (!books.hasCloses() || closed.isBefore(books.facts().family().root().baseDate())) {
      return List.of();
    }
    return new BatchReach(books.sql(), books.batch())
            .firstDay()
            .filter(day -> !day.isAfter(closed))
            .map(day -> CorrectionFile.open(books, day, List.of(author.get())))
            .map(
                correction ->
                    "Batch %s changes inputs of days that %s has published. Its effect will be measured as %s%s."
                        .formatted(
                            books.batch(),
                            books.id(),
                            correction.label(),
                            correction.inherits()
                                ? ", which takes over the correction still open"
                                : ""))
            .stream()
            .toList();
  }

  private Task next(CorrectionFile file) {
    if (!file.isOvertaken() && file.measured().isEmpty()) {
      return task(file, StepName.MEASURE);
    }
    if (!file.needsDecision()) {
      return task(file, StepName.SETTLE);
    }
    return file.books().horizon().liveFrom().isPresent()
        ? task(file, StepName.SETTLE)
            .waitingFor(file.decider(), Awaited.approverOtherThan(file.correction().loadedBy()))
        : task(file, StepName.APPROVE);
  }

  /** Due at a close that is published, so it goes ahead of every step that would build on that. */
  private Task task(CorrectionFile file, StepName name) {
    Correction correction = file.correction();
    return Task.at(
        file.books().times().close(),
        new Step(kind(), String.valueOf(correction.number()), null, name, correction.lastDay()),
        Phase.ANY_TIME);
  }
}

package org.indexops.activities.gics;

import java.util.List;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Implemented;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.review.Outlook;
import org.indexops.calculation.gics.GicsMonth;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.projection.ProjectedGics;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.GicsDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.templates.GicsNotice;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.gics.GicsActivities;

/** Announces a month's GICS changes twice, and implements them at its end. */
public record GicsSteps(StepRunner runner, Announcer announcer) implements GicsActivities {
  private record Reclassified(List<String> reclassified, Implemented changes) {}

  @Override
  public StepOutcome announceFirst(CycleRef month) {
    return runner.take(
        month,
        StepName.ANNOUNCE_FIRST,
        (books, step) -> announce(books, step, GicsNotice.Round.FIRST));
  }

  @Override
  public StepOutcome announceSecond(CycleRef month) {
    return runner.take(
        month,
        StepName.ANNOUNCE_SECOND,
        (books, step) -> announce(books, step, GicsNotice.Round.SECOND));
  }

  @Override
  public StepOutcome implement(CycleRef month) {
    return runner.take(
        month,
        StepName.IMPLEMENT,
        (books, step) -> {
          Optional<GicsMonth> changes = month(books, step);
          Optional<FamilyStep> result = changes.map(GicsMonth::implement);
          result
              .filter(done -> !done.changes().isEmpty())
              .ifPresent(done -> books.publish(done, changes.orElseThrow().market()));
          List<String> codes =
              changes.stream()
                  .flatMap(found -> found.changes().stream())
                  .map(
                      change ->
                          "%s: %s to %s".formatted(change.security(), change.from(), change.to()))
                  .toList();
          Implemented implemented =
              Implemented.of(result.map(FamilyStep::changes).orElse(List.of()));
          return new StepResult(
              "GICS %s implemented: %s reclassified, %s deleted"
                  .formatted(step.period(), codes.size(), implemented.deletions()),
              new Reclassified(codes, implemented));
        });
  }

  private StepResult announce(FamilyBooks books, Step step, GicsNotice.Round round) {
    GicsDates month = dates(books, step);
    ProjectedGics projected =
        books.facts().classification().changes(month, step.date()).isEmpty()
            ? new ProjectedGics(List.of())
            : Outlook.on(books, step.date()).of(month);
    return new GicsNotices(announcer, books).issue(month, round, step.date(), projected);
  }

  /** Most months have no change, and then need neither holdings nor prices. */
  private static Optional<GicsMonth> month(FamilyBooks books, Step step) {
    List<Reclassification> changes =
        books.facts().classification().changes(dates(books, step), step.date());
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    FamilyState state = books.state();
    return Optional.of(
        new GicsMonth(
            state,
            state.valuation(books.facts(), books.prices(state.date(), state.date())),
            changes));
  }

  private static GicsDates dates(FamilyBooks books, Step step) {
    return books.facts().timetable().gicsSchedule().dates(step.month());
  }
}

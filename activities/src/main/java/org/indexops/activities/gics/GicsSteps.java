package org.indexops.activities.gics;

import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.PublishedChanges;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.projection.FamilyProjection;
import org.indexops.activities.step.ChangeCounts;
import org.indexops.activities.step.StepTaker;
import org.indexops.calculation.gics.GicsMonth;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.market.Facts;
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
public record GicsSteps(StepTaker runner, Announcer announcer) implements GicsActivities {
  private record Reclassified(List<String> reclassified, ChangeCounts changes) {}

  @Override
  public StepOutcome announceFirst(CycleRef month) {
    return runner.take(
        month,
        StepName.ANNOUNCE_FIRST,
        (context, step) -> announce(context, step, GicsNotice.Round.FIRST));
  }

  @Override
  public StepOutcome announceSecond(CycleRef month) {
    return runner.take(
        month,
        StepName.ANNOUNCE_SECOND,
        (context, step) -> announce(context, step, GicsNotice.Round.SECOND));
  }

  @Override
  public StepOutcome implement(CycleRef month) {
    return runner.take(
        month,
        StepName.IMPLEMENT,
        (context, step) -> {
          Optional<GicsMonth> changes = month(context, step);
          Optional<FamilyStep> result = changes.map(GicsMonth::implement);
          result
              .filter(done -> !done.changes().isEmpty())
              .ifPresent(
                  done -> PublishedChanges.store(context, done, changes.orElseThrow().market()));
          List<String> codes =
              changes.stream()
                  .flatMap(found -> found.changes().stream())
                  .map(
                      change ->
                          "%s: %s to %s".formatted(change.security(), change.from(), change.to()))
                  .toList();
          ChangeCounts implemented =
              ChangeCounts.of(result.map(FamilyStep::changes).orElse(List.of()));
          return new StepResult(
              "GICS %s implemented: %s reclassified, %s deleted"
                  .formatted(step.period(), codes.size(), implemented.deletions()),
              new Reclassified(codes, implemented));
        });
  }

  private StepResult announce(FamilyContext context, Step step, GicsNotice.Round round) {
    GicsDates month = dates(context.facts(), step);
    ProjectedGics projected =
        context.facts().classification().changes(month, step.date()).isEmpty()
            ? new ProjectedGics(List.of())
            : FamilyProjection.on(context, step.date()).of(month);
    return new GicsNotices(announcer, context).issue(month, round, step.date(), projected);
  }

  /** Most months have no change, and then need neither holdings nor prices. */
  private static Optional<GicsMonth> month(FamilyView context, Step step) {
    List<Reclassification> changes =
        context.facts().classification().changes(dates(context.facts(), step), step.date());
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    FamilyState state = context.state();
    return Optional.of(
        new GicsMonth(
            state,
            state.valuation(context.facts(), context.prices(state.date(), state.date())),
            changes));
  }

  private static GicsDates dates(Facts facts, Step step) {
    return facts.timetable().gicsSchedule().dates(step.month());
  }
}

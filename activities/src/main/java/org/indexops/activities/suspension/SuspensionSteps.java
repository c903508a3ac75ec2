package org.indexops.activities.suspension;

import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.PublishedChanges;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.review.AmendmentNotices;
import org.indexops.activities.step.ChangeCounts;
import org.indexops.activities.step.StepTaker;
import org.indexops.calculation.closure.SuspendedChanges;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;
import org.indexops.workflows.suspension.SuspensionActivities;

/** Tells clients that a suspended security's changes wait, then makes or cancels them. */
public record SuspensionSteps(StepTaker runner, Announcer announcer)
    implements SuspensionActivities {

  @Override
  public StepOutcome announce(CycleRef suspension) {
    return runner.take(
        suspension,
        StepName.ANNOUNCE,
        (context, step) ->
            new SuspensionNotices(context, announcer)
                .dated(part(context, step), null, step.date()));
  }

  @Override
  public StepOutcome confirm(CycleRef suspension) {
    return runner.take(
        suspension,
        StepName.CONFIRM,
        (context, step) -> {
          SuspendedPart part = part(context, step);
          SuspendedChanges.Resumes resumes =
              (SuspendedChanges.Resumes) part.outcome(context.done());
          return new SuspensionNotices(context, announcer)
              .dated(part, resumes.implement(), step.date());
        });
  }

  @Override
  public StepOutcome cancel(CycleRef suspension) {
    return runner.take(
        suspension,
        StepName.CANCEL,
        (context, step) -> {
          SuspendedPart part = part(context, step);
          SuspendedChanges.Cancelled cancelled =
              (SuspendedChanges.Cancelled) part.outcome(context.done());
          return new SuspensionNotices(context, announcer)
              .cancelled(part, cancelled.why(), step.date());
        });
  }

  @Override
  public StepOutcome implement(CycleRef suspension) {
    return runner.take(suspension, StepName.IMPLEMENT, this::implement);
  }

  private StepResult implement(FamilyContext context, Step step) {
    SuspendedPart part = part(context, step);
    FamilyReview review =
        context.with(context.facts().postponements().settling(part.own(), step.date())).review();
    new AmendmentNotices(announcer, context).beforeImplementing(review, part.implementation());
    FamilyStep result = review.implement(part.implementation());
    PublishedChanges.store(context, result, review.market(), part.review());
    ChangeCounts changes = ChangeCounts.of(result.changes());
    return new StepResult(
        "review %s implemented for %s: %s"
            .formatted(part.review(), part.own().security(), changes.summary()),
        changes);
  }

  private static SuspendedPart part(FamilyView context, Step step) {
    return SuspendedPart.of(context, step.review()).stream()
        .filter(part -> part.own().period().equals(step.period()))
        .findFirst()
        .orElseThrow();
  }
}

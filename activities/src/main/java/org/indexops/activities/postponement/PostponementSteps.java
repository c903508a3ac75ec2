package org.indexops.activities.postponement;

import org.indexops.activities.closure.PostponedPart;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.notice.PublishedChanges;
import org.indexops.activities.output.StepResult;
import org.indexops.activities.review.AmendmentNotices;
import org.indexops.activities.step.ChangeCounts;
import org.indexops.activities.step.StepTaker;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.closure.PostponementActivities;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Tells clients that a closed market's changes wait, then when they go ahead, then makes them. */
public record PostponementSteps(StepTaker runner, Announcer announcer)
    implements PostponementActivities {

  private record ToldEarlier(boolean toldEarlier) {}

  private static final StepResult TOLD_EARLIER =
      new StepResult("clients have been told", new ToldEarlier(true));

  @Override
  public StepOutcome announce(CycleRef postponement) {
    return runner.take(
        postponement,
        StepName.ANNOUNCE,
        (context, step) ->
            new PostponementNotices(context, announcer)
                .postponed(part(context, step), step.date())
                .orElse(TOLD_EARLIER));
  }

  @Override
  public StepOutcome confirm(CycleRef postponement) {
    return runner.take(
        postponement,
        StepName.CONFIRM,
        (context, step) -> {
          PostponedPart part = part(context, step);
          return new PostponementNotices(context, announcer)
              .dated(part, part.implementDay(context.done()).orElse(null), step.date())
              .orElse(TOLD_EARLIER);
        });
  }

  @Override
  public StepOutcome implement(CycleRef postponement) {
    return runner.take(postponement, StepName.IMPLEMENT, this::implement);
  }

  private StepResult implement(FamilyContext context, Step step) {
    PostponedPart part = part(context, step);
    PostponementNotices notices = new PostponementNotices(context, announcer);
    notices
        .dated(part, step.date(), step.date())
        .ifPresent(late -> notices.audit(late, step.date()));
    FamilyReview review = context.with(new WaitingMarkets(context).atClose(step.date())).review();
    new AmendmentNotices(announcer, context).beforeImplementing(review, part.implementation());
    FamilyStep result = review.implement(part.implementation());
    PublishedChanges.store(context, result, review.market(), step.review());
    ChangeCounts changes = ChangeCounts.of(result.changes());
    return new StepResult(
        "review %s implemented in %s: %s"
            .formatted(step.review(), step.country(), changes.summary()),
        changes);
  }

  private static PostponedPart part(FamilyView context, Step step) {
    return PostponedPart.find(context, step.review(), step.country()).orElseThrow();
  }
}

package org.indexops.activities.closure;

import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.Implemented;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.review.AmendmentNotices;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.StepName;
import org.indexops.workflows.closure.PostponementActivities;
import org.indexops.workflows.cycle.CycleRef;
import org.indexops.workflows.cycle.StepOutcome;

/** Tells clients that a closed market's changes wait, then when they go ahead, then makes them. */
public record PostponementSteps(StepRunner runner, Announcer announcer)
    implements PostponementActivities {

  private record ToldEarlier(boolean toldEarlier) {}

  private static final StepResult TOLD_EARLIER =
      new StepResult("clients have been told", new ToldEarlier(true));

  @Override
  public StepOutcome announce(CycleRef postponement) {
    return runner.take(
        postponement,
        StepName.ANNOUNCE,
        (books, step) ->
            new PostponementNotices(books, announcer)
                .postponed(part(books, step), step.date())
                .orElse(TOLD_EARLIER));
  }

  @Override
  public StepOutcome confirm(CycleRef postponement) {
    return runner.take(
        postponement,
        StepName.CONFIRM,
        (books, step) -> {
          PostponedPart part = part(books, step);
          return new PostponementNotices(books, announcer)
              .dated(part, part.implementDay(books.done()).orElse(null), step.date())
              .orElse(TOLD_EARLIER);
        });
  }

  @Override
  public StepOutcome implement(CycleRef postponement) {
    return runner.take(postponement, StepName.IMPLEMENT, this::implement);
  }

  private StepResult implement(FamilyBooks books, Step step) {
    PostponedPart part = part(books, step);
    PostponementNotices notices = new PostponementNotices(books, announcer);
    notices
        .dated(part, step.date(), step.date())
        .ifPresent(late -> notices.audit(late, step.date()));
    FamilyReview review = new WaitingMarkets(books).atClose(step.date()).review();
    new AmendmentNotices(announcer, books).beforeImplementing(review, part.implementation());
    FamilyStep result = review.implement(part.implementation());
    books.publish(result, review.market());
    Implemented changes = Implemented.of(result.changes());
    return new StepResult(
        "review %s implemented in %s: %s"
            .formatted(step.period(), step.country(), changes.summary()),
        changes);
  }

  private static PostponedPart part(FamilyBooks books, Step step) {
    return PostponedPart.find(books, step.month(), step.country()).orElseThrow();
  }
}

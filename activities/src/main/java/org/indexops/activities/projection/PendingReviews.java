package org.indexops.activities.projection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.indexops.activities.closure.PostponedPart;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.review.PostponementStore;
import org.jspecify.annotations.Nullable;

/**
 * What is selected and not yet implemented: whole reviews, and the parts that wait for closed
 * markets. A suspended security has a part once its date is confirmed.
 *
 * @param done the steps that the holdings in hand have been through
 */
public record PendingReviews(FamilyView context, Map<Step.Key, Step> done) {
  public PendingReviews(FamilyView context) {
    this(context, context.done());
  }

  /** In order of close. A part that has no date yet is taken to follow the next close. */
  public List<PendingReview> after(LocalDate closed) {
    return after(closed, any -> true);
  }

  List<PendingReview> after(LocalDate closed, Predicate<ReviewId> wanted) {
    List<PendingReview> pending = new ArrayList<>();
    for (Step step : done.values()) {
      if (step.kind() == CycleKind.REVIEW
          && step.name() == StepName.CUT_OFF
          && dayOf(step.review(), StepName.IMPLEMENT) == null
          && wanted.test(step.review())) {
        pending.add(
            PendingReview.whole(
                context.operativeProposal(step.review()),
                dayOf(step.review(), StepName.ANNOUNCE),
                context.reviewDates(step.review()).implement()));
      }
    }
    for (PostponementStore.Postponed part : context.stores().postponements().of(context.id())) {
      if (waits(part) && wanted.test(part.review())) {
        pending.add(
            new PendingReview(
                new Implementation(
                    context.operativeProposal(part.review()),
                    requireNonNull(dayOf(part.review(), StepName.ANNOUNCE)),
                    security -> part.covers(security, context.facts()),
                    true),
                expectedClose(part, closed),
                true,
                true));
      }
    }
    for (SuspendedPart part : SuspendedPart.open(context, done)) {
      if (wanted.test(part.review())) {
        part.confirmedDay(done)
            .ifPresent(
                day ->
                    pending.add(
                        new PendingReview(part.implementation().asPreview(), day, true, true)));
      }
    }
    pending.sort(PendingReview.order(context.facts().family().lineage()));
    return pending;
  }

  /**
   * A context in which each waiting market, and whatever was joined to its review, has its date.
   */
  public FamilyView dated(LocalDate closed) {
    List<Postponements.Part> parts = new ArrayList<>(context.facts().postponements().parts());
    for (PostponementStore.Postponed part : context.stores().postponements().of(context.id())) {
      if (waits(part)
          && part.review().isFamilyWide()
          && parts.remove(new Postponements.Part(part.country(), part.closedOn(), null))) {
        parts.add(
            new Postponements.Part(part.country(), part.closedOn(), expectedClose(part, closed)));
      }
    }
    return context.with(context.facts().postponements().withParts(parts));
  }

  private boolean waits(PostponementStore.Postponed part) {
    return dayOf(part.review(), StepName.IMPLEMENT) != null
        && !done.containsKey(part.step(StepName.IMPLEMENT));
  }

  private LocalDate expectedClose(PostponementStore.Postponed part, LocalDate closed) {
    return new PostponedPart(context, part)
        .tasks(done).stream()
            .filter(
                task ->
                    task.step().key().equals(part.step(StepName.IMPLEMENT))
                        && task.waitingFor() == null)
            .map(task -> task.step().date())
            .findFirst()
            .orElseGet(() -> DayCalendar.BUSINESS_DAYS.next(closed));
  }

  private @Nullable LocalDate dayOf(ReviewId review, StepName name) {
    Step step = done.get(Step.Key.of(review, name));
    return step == null ? null : step.date();
  }
}

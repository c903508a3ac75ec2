package org.indexops.activities.projection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.indexops.activities.closure.WaitingMarkets;
import org.indexops.activities.family.FamilyView;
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
 * markets.
 *
 * @param done the steps that the holdings in hand have been through
 */
public record PendingReviews(FamilyView context, Map<Step.Key, Step> done) {
  public PendingReviews(FamilyView context) {
    this(context, context.done());
  }

  /** In order of close. A part that has no date yet is taken to follow the next close. */
  public List<PendingReview> after(LocalDate closed) {
    List<PendingReview> pending = new ArrayList<>();
    for (Step step : done.values()) {
      if (step.kind() == CycleKind.REVIEW
          && step.name() == StepName.CUT_OFF
          && dayOf(step.month(), StepName.IMPLEMENT) == null) {
        pending.add(
            PendingReview.whole(
                context.proposal(step.month()),
                dayOf(step.month(), StepName.ANNOUNCE),
                context.reviewDates(step.month()).implement()));
      }
    }
    for (PostponementStore.Postponed part : context.stores().postponements().of(context.id())) {
      if (waits(part)) {
        pending.add(
            new PendingReview(
                new Implementation(
                    context.proposal(part.period()),
                    requireNonNull(dayOf(part.period(), StepName.ANNOUNCE)),
                    security -> part.covers(security, context.facts()),
                    true),
                expectedClose(part, closed),
                true));
      }
    }
    pending.sort(Comparator.comparing(PendingReview::close).thenComparing(PendingReview::period));
    return pending;
  }

  /**
   * A context in which each waiting market, and whatever was joined to its review, has its date.
   */
  public FamilyView dated(LocalDate closed) {
    List<Postponements.Part> parts = new ArrayList<>(context.facts().postponements().parts());
    for (PostponementStore.Postponed part : context.stores().postponements().of(context.id())) {
      if (waits(part)
          && parts.remove(new Postponements.Part(part.country(), part.closedOn(), null))) {
        parts.add(
            new Postponements.Part(part.country(), part.closedOn(), expectedClose(part, closed)));
      }
    }
    return context.with(new Postponements(parts));
  }

  private boolean waits(PostponementStore.Postponed part) {
    return dayOf(part.period(), StepName.IMPLEMENT) != null && !done.containsKey(key(part));
  }

  private LocalDate expectedClose(PostponementStore.Postponed part, LocalDate closed) {
    return new WaitingMarkets(context, done)
        .tasks().stream()
            .filter(task -> task.step().key().equals(key(part)) && task.waitingFor() == null)
            .map(task -> task.step().date())
            .findFirst()
            .orElseGet(() -> DayCalendar.BUSINESS_DAYS.next(closed));
  }

  private static Step.Key key(PostponementStore.Postponed part) {
    return new Step.Key(
        CycleKind.POSTPONEMENT, part.period().toString(), part.country(), StepName.IMPLEMENT);
  }

  private @Nullable LocalDate dayOf(YearMonth review, StepName name) {
    Step step = done.get(new Step.Key(CycleKind.REVIEW, review.toString(), null, name));
    return step == null ? null : step.date();
  }
}

package org.indexops.activities.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.activities.closure.SuspendedPart;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.gics.GicsMonth;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.review.PostponementStore;

/**
 * Takes an implementation step again, on other holdings or inputs, and with the choices made then.
 */
public record Reimplementation(FamilyView context, Step step) {
  public static boolean changesHoldings(Step step) {
    return step.name() == StepName.IMPLEMENT
        && Set.of(CycleKind.REVIEW, CycleKind.POSTPONEMENT, CycleKind.SUSPENSION, CycleKind.GICS)
            .contains(step.kind());
  }

  public FamilyState on(FamilyState state, Recalculation.Listener listener) {
    Facts facts = context.facts();
    if (step.kind() != CycleKind.GICS) {
      FamilyReview review = context.review(state);
      LocalDate announced = context.doneOn(step.review(), StepName.ANNOUNCE).orElseThrow();
      return tell(
          review.implement(
              new Implementation(
                  context.operativeProposal(step.review()), announced, due(), false)),
          review.market(),
          listener);
    }
    List<Reclassification> codes =
        facts
            .classification()
            .changes(facts.timetable().gicsSchedule().dates(step.month()), step.date());
    if (codes.isEmpty()) {
      return state;
    }
    Valuation market = state.valuation(facts, context.prices(state.date(), state.date()));
    FamilyStep result = new GicsMonth(state, market, codes).implement();
    return result.changes().isEmpty() ? state : tell(result, market, listener);
  }

  private Predicate<SecurityId> due() {
    if (step.security().isPresent()) {
      return step.security().get()::equals;
    }
    Set<SecurityId> suspended =
        SuspendedPart.of(context, step.review()).stream()
            .map(part -> part.own().security())
            .collect(Collectors.toSet());
    List<PostponementStore.Postponed> waited =
        context.stores().postponements().of(context.id()).stream()
            .filter(part -> part.review().equals(step.review()))
            .toList();
    // A review's own step has no country, and takes the securities that did not wait.
    return security ->
        !suspended.contains(security)
            && waited.stream()
                .filter(part -> part.covers(security, context.facts()))
                .map(PostponementStore.Postponed::country)
                .findFirst()
                .equals(Optional.ofNullable(step.country()));
  }

  private static FamilyState tell(
      FamilyStep result, Valuation market, Recalculation.Listener listener) {
    FamilyState state = result.state(market);
    listener.changed(result.changes());
    listener.applied(result.applied());
    listener.stood(state, market);
    return state;
  }
}

package org.indexops.reports.explain;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.replay.ClosedSpan;
import org.indexops.activities.replay.Recalculation;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.evidence.Provenance;
import org.indexops.reports.export.ShownDecisions;
import org.indexops.reports.replay.Reselection;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what was decided about a security. It tells nothing of a review that is not announced.
 */
public record ExplainMembership(FamilyView context, SecurityId security, LocalDate day) {
  /** Throws {@link Refusal} if the index has no close on the day, or the security is unknown. */
  public MembershipExplanation in(IndexId index) {
    Refusal.unless(
        context.facts().securities().ids().contains(security),
        "There is no security %s.",
        security);
    ClosedSpan span = ClosedSpan.current(context, day);
    FamilyView then = context.asOf(span.end().batch()).on(day);
    Recalculation again = new Recalculation(then);
    Recalculation.Position position =
        span.end().date().equals(day)
            ? again.after(day)
            : again.close(span.opening(then), day, new Recalculation.Listener() {});
    return explain(
        index,
        then,
        position.state(),
        position
            .state()
            .valuation(then.facts(), then.prices(DayCalendar.BUSINESS_DAYS.previous(day), day)));
  }

  private MembershipExplanation explain(
      IndexId index, FamilyView then, FamilyState state, Valuation market) {
    IndexDefinition definition =
        then.facts().family().indexes().stream()
            .filter(own -> own.id().equals(index) && !own.baseDate().isAfter(day))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s has no holdings of its own on %s. For a slice, ask about the index that is split."
                            .formatted(index, day)));
    Refusal.unless(
        definition.options().overlay() == null,
        "%s is an overlay, and has no members. Ask about %s.",
        index,
        Overlays.underlying(definition, then.facts().family().indexes()).id());
    Holdings holdings = requireNonNull(state.holdings().get(index));
    Optional<MembershipExplanation.Held> held =
        Optional.ofNullable(holdings.bySecurity().get(security))
            .map(
                own ->
                    new MembershipExplanation.Held(
                        own.terms().shares(),
                        own.terms().fif().value(),
                        own.cappingFactor(),
                        requireNonNull(holdings.weights(market).get(security))));
    Optional<MembershipExplanation.Move> move =
        context.stores().changes().of(index, security).stream()
            .filter(change -> change.altersMembership() && !change.effective().isAfter(day))
            .reduce((earlier, later) -> later)
            .map(
                change ->
                    new MembershipExplanation.Move(
                        change.kind(),
                        change.effective(),
                        change.grounds().cause(),
                        named(change.grounds().reason())));
    Optional<ScheduledReview> review =
        context.stores().proposals().reviews(context.id()).stream()
            .filter(
                selected ->
                    context.reviews().takesPart(index, selected)
                        && context
                            .doneOn(selected.id(), StepName.ANNOUNCE)
                            .filter(announced -> !announced.isAfter(day))
                            .isPresent())
            .reduce((earlier, later) -> later);
    Optional<MembershipExplanation.Reviewed> reviewed =
        review.map(selected -> reviewed(index, selected));
    MembershipInputs rows = new MembershipInputs(context, security);
    List<Evidence> inputs = new ArrayList<>();
    Optional<ScheduledReview> moved =
        move.filter(last -> last.cause() == Cause.REVIEW)
            .flatMap(last -> reviewBehind(index, last));
    move.ifPresent(
        last -> inputs.addAll(moved.map(rows::atCutOff).orElseGet(() -> rows.behind(last, day))));
    if (definition.parent() == null) {
      // A later review that passed over a security that had left says nothing of why it left.
      boolean bears =
          move.isEmpty()
              || held.isPresent()
              || reviewed.filter(last -> last.ruling() != null).isPresent();
      review
          .filter(last -> bears && !review.equals(moved))
          .map(rows::atCutOff)
          .ifPresent(inputs::addAll);
      inputs.addAll(rows.atClose(index, then, market));
    }
    return new MembershipExplanation(
        index.value(),
        security.value(),
        (then.facts().securities().ids().contains(security) ? then : context)
            .facts()
            .describe(security, day)
            .name(),
        day,
        definition.baseDate(),
        held.orElse(null),
        move.orElse(null),
        review.isPresent()
            ? null
            : ShownDecisions.first(context.stores(), definition).map(this::ruling).orElse(null),
        reviewed.orElse(null),
        inputs,
        definition.parent() == null ? null : explain(definition.parent(), then, state, market));
  }

  private MembershipExplanation.Reviewed reviewed(IndexId index, ScheduledReview selected) {
    ReviewId review = selected.id();
    ReviewDates dates = selected.dates();
    List<Provenance.Overridden> overrides =
        new Provenance(context.sql(), context.id()).overrides(review, index, security);
    return new MembershipExplanation.Reviewed(
        review.period(),
        dates.cutOff(),
        context.reviewDates(review).implement(),
        ruling(
            context.reviewDates(review).implement().isAfter(day)
                ? ShownDecisions.proposed(context.proposal(review), index)
                : ShownDecisions.of(context.stores(), context.proposal(review), index)),
        overrides.isEmpty()
            ? null
            : ruling(
                ShownDecisions.proposed(Reselection.of(context, review).byRulesAlone(), index)),
        overrides,
        new ReviewRecord(context, review).approval().signatures());
  }

  private MembershipExplanation.@Nullable Ruling ruling(ShownDecisions shown) {
    return shown
        .about(security)
        .map(
            decision -> {
              Workings workings = decision.workings();
              return new MembershipExplanation.Ruling(
                  decision.verdict(),
                  named(decision.reason()),
                  workings,
                  workings == null || workings.weights().isEmpty() ? null : shown.weightedOn());
            })
        .orElse(null);
  }

  /** A postponed change takes effect after its review's day. */
  private Optional<ScheduledReview> reviewBehind(IndexId index, MembershipExplanation.Move move) {
    Map<Step.Key, Step> done = context.done();
    return context.stores().proposals().reviews(context.id()).stream()
        .filter(selected -> context.reviews().takesPart(index, selected))
        .filter(selected -> done.containsKey(Step.Key.of(selected.id(), StepName.IMPLEMENT)))
        .filter(
            selected -> !context.reviewDates(selected.id()).implement().isAfter(move.effective()))
        .max(Comparator.comparing(selected -> context.reviewDates(selected.id()).implement()));
  }

  private static Reason named(Reason reason) {
    return new Reason(
        reason.rule(), GicsNames.within(reason.text()), reason.figure(), reason.threshold());
  }
}

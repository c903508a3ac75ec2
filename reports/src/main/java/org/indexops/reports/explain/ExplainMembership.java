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
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.evidence.QuoteSources;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReferenceStore;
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
                        change.grounds().reason()));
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
    return new MembershipExplanation(
        index.value(),
        security.value(),
        context.facts().describe(security, day).name(),
        day,
        definition.baseDate(),
        held.orElse(null),
        move.orElse(null),
        review.isPresent()
            ? null
            : ShownDecisions.first(context.stores(), definition).map(this::ruling).orElse(null),
        review.map(selected -> reviewed(index, selected)).orElse(null),
        definition.parent() == null ? inputs(index, then, review, market) : List.of(),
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
                  decision.reason(),
                  workings,
                  workings == null || workings.weights().isEmpty() ? null : shown.weightedOn());
            })
        .orElse(null);
  }

  /** As the review saw them at its cut-off, and as the day's close did. */
  private List<Evidence> inputs(
      IndexId index, FamilyView then, Optional<ScheduledReview> review, Valuation market) {
    ReferenceStore store = context.stores().referenceData();
    Inputs known = store.inputs(then.batch());
    List<Evidence> evidence = new ArrayList<>();
    review.ifPresent(
        selected -> {
          ReviewDates dates = selected.dates();
          FamilyView selecting =
              context.asOf(
                  new Provenance(context.sql(), context.id()).byProposal(selected.id()).batch());
          row(store.inputs(selecting.batch()), dates.cutOff()).ifPresent(evidence::add);
          price(
                  selecting,
                  Valuation.of(
                      dates.cutOff(),
                      selecting.facts(),
                      context
                          .stores()
                          .prices()
                          .window(selecting.batch(), dates.cutOff(), dates.cutOff()),
                      Marks.NONE))
              .ifPresent(evidence::add);
        });
    row(known, day).ifPresent(evidence::add);
    price(then, market).ifPresent(evidence::add);
    // Later spells and later ends may not be announced yet.
    known.memberships().stream()
        .filter(
            spell ->
                spell.row().index().equals(index)
                    && spell.row().security().equals(security)
                    && !spell.row().added().isAfter(day))
        .map(spell -> Evidence.ofMembership(spell, day))
        .forEach(evidence::add);
    known.events().stream()
        .filter(
            event ->
                security.equals(event.row().security()) || security.equals(event.row().other()))
        .filter(
            event ->
                event.row().type() != EventType.DIVIDEND
                    && event
                        .row()
                        .confirmed()
                        .filter(confirmed -> !confirmed.date().isAfter(day))
                        .isPresent())
        .map(event -> Evidence.ofEvent(event, then.facts().data()))
        .forEach(evidence::add);
    return evidence.stream().distinct().toList();
  }

  private Optional<Evidence> row(Inputs inputs, LocalDate by) {
    return inputs.securities().stream()
        .filter(row -> row.row().id().equals(security) && !row.row().date().isAfter(by))
        .max(Comparator.comparing(row -> row.row().date()))
        .map(Evidence::ofSecurity);
  }

  private Optional<Evidence> price(FamilyView seen, Valuation market) {
    return Optional.of(security)
        .filter(seen.facts().securities().ids()::contains)
        .flatMap(market::findQuote)
        .flatMap(
            quote ->
                Optional.ofNullable(
                        new QuoteSources(context.sql(), seen.batch())
                            .prices(Map.of(security, quote))
                            .get(security))
                    .map(
                        line ->
                            new Evidence(
                                "Close of %s: %s %s"
                                    .formatted(
                                        quote.date(),
                                        Evidence.plain(quote.price()),
                                        quote.currency()),
                                line)));
  }
}

package org.indexops.reports.preview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.projection.PendingReviews;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.SharedWork;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedCutOff;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.projection.Projection;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;

/** A review's own rules, run on the data up to one day. */
record TrialSelection(
    FamilyReview cutOff,
    Proposal proposal,
    SharedWork shared,
    Projection onward,
    List<ScheduledReview> assumed) {
  /**
   * The inputs of a selection.
   *
   * @param pricedOn not after the cut-off
   * @param knownOn the last day whose rows and announced events count
   * @param repriced drops from a close's marks the prices and rates that extra files replace
   */
  record Basis(
      FamilyView context, LocalDate pricedOn, LocalDate knownOn, UnaryOperator<Marks> repriced) {}

  static TrialSelection of(Basis basis, ReviewId review) {
    FamilyView context = basis.context();
    FamilyState state = start(basis);
    LocalDate cutOff = context.reviewDates(review).cutOff();
    Map<Step.Key, Step> done = new HashMap<>(context.done());
    done.values().removeIf(step -> step.date().isAfter(state.date()));
    PendingReviews selected = new PendingReviews(context, done);
    List<PendingReview> pending = new ArrayList<>(selected.after(state.date()));
    pending.removeIf(other -> other.id().equals(review));
    FamilyView dated = selected.dated(state.date());
    Prices prices = context.on(cutOff).prices(state.date(), basis.pricedOn());
    List<ScheduledReview> assumed = new ArrayList<>();
    for (ScheduledReview earlier : stillToSelect(context, review, state.date(), done)) {
      Proposal proposal =
          select(basis, dated, state, prices, pending, earlier.id(), List.of()).proposal();
      pending.add(PendingReview.whole(proposal, null, earlier.dates().implement()));
      pending.sort(PendingReview.order(context.facts().family().lineage()));
      assumed.add(earlier);
    }
    return select(basis, dated, state, prices, pending, review, assumed);
  }

  /** What it would do at the implementation's close. */
  ProjectedReview projected() {
    return onward.of(PendingReview.whole(proposal, null, proposal.dates().implement()));
  }

  private static TrialSelection select(
      Basis basis,
      FamilyView context,
      FamilyState state,
      Prices prices,
      List<PendingReview> pending,
      ReviewId review,
      List<ScheduledReview> assumed) {
    ReviewDates dates = context.reviewDates(review);
    LocalDate pricedOn = Collections.min(List.of(basis.pricedOn(), dates.cutOff()));
    Facts facts = context.on(dates.cutOff()).facts();
    Map<LocalDate, Set<SecurityId>> earlier =
        new HashMap<>(TradingNeeds.earlierCloses(facts, dates.cutOff()));
    earlier.keySet().removeIf(day -> !day.isBefore(state.date()));
    Prices closes =
        new Prices(
            context.stores().prices().withLastCloses(prices, context.batch(), earlier).closes(),
            prices.trading(),
            prices.history(),
            false);
    Function<Trading.Window, Trading> read =
        window ->
            Stream.of(prices.trading(), prices.history())
                .filter(known -> known != null && known.window().equals(window))
                .findFirst()
                .orElseGet(() -> context.stores().trading().read(context.batch(), window));
    FamilyReview cutOff =
        ProjectedCutOff.of(
            new Projection(state, facts, closes, pricedOn, basis.knownOn(), pending),
            dates.cutOff(),
            read);
    SharedWork shared = SharedWork.keepingMeasures();
    Proposal proposal =
        cutOff.propose(
            new ScheduledReview(review.index(), dates),
            context.stores().amendments().of(context.id(), review),
            shared);
    // Whatever comes first is taken to go ahead, approved yet or not.
    List<PendingReview> ahead =
        pending.stream()
            .filter(other -> other.close().isAfter(dates.cutOff()))
            .map(other -> new PendingReview(other.part(), other.close(), true, other.postponed()))
            .toList();
    return new TrialSelection(
        cutOff,
        proposal,
        shared,
        new Projection(
            cutOff.state(),
            context.on(dates.implement()).facts(),
            cutOff.market().prices(),
            pricedOn,
            basis.knownOn(),
            ahead),
        assumed);
  }

  private static FamilyState start(Basis basis) {
    FamilyView context = basis.context();
    Map.Entry<LocalDate, Long> last =
        context.stores().snapshots().closing(context.id()).floorEntry(basis.pricedOn());
    if (last == null) {
      throw new Refusal(
          "%s has closed no day by %s, so it has no holdings to review."
              .formatted(context.id(), basis.pricedOn()));
    }
    LocalDate day = last.getKey();
    FamilyView then = context.on(day);
    FamilyState stored = context.stores().snapshots().read(then.facts().family(), last.getValue());
    Marks marks = basis.repriced().apply(stored.marks());
    return marks.equals(stored.marks())
        ? stored
        : FamilyState.of(
            stored.holdings(),
            Valuation.of(
                day,
                then.facts(),
                context.stores().prices().window(context.batch(), day, day),
                marks));
  }

  /** The reviews that will have changed this one's indexes, or their parents, by its cut-off. */
  private static List<ScheduledReview> stillToSelect(
      FamilyView context, ReviewId review, LocalDate closed, Map<Step.Key, Step> done) {
    ReviewCalendar reviews = context.reviews();
    Lineage lineage = context.inputs().history().latest().family().lineage();
    LocalDate cutOff = reviews.dates(review).cutOff();
    return reviews.touching(closed, cutOff).stream()
        .filter(
            other ->
                !other.id().equals(review)
                    && reviews.exists(other.id())
                    && lineage.related(other.id(), review)
                    && reviews.generationOf(other.id()) <= reviews.generationOf(review)
                    && !other.dates().cutOff().isBefore(closed)
                    && !other.dates().implement().isAfter(cutOff)
                    && !done.containsKey(Step.Key.of(other.id(), StepName.CUT_OFF)))
        .sorted(Comparator.comparing(other -> other.dates().cutOff()))
        .toList();
  }
}

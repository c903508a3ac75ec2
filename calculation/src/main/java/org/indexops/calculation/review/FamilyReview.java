package org.indexops.calculation.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.EarlyEntry;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.SharedWork;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.Country;

/**
 * Reviews the indexes of a family that are on one schedule, at the close that {@code state}
 * describes.
 */
public record FamilyReview(FamilyState state, Valuation market) {

  public static FamilyReview at(FamilyState state, Facts facts, Prices prices) {
    return new FamilyReview(state, state.valuation(facts, prices));
  }

  public Proposal propose(ReviewDates review) {
    return propose(review, List.of());
  }

  /** The family's own review. */
  public Proposal propose(ReviewDates review, List<Amendment> amendments) {
    return propose(new ScheduledReview(null, review), amendments);
  }

  public Proposal propose(ScheduledReview scheduled, List<Amendment> amendments) {
    return propose(scheduled, amendments, new SharedWork());
  }

  public Proposal propose(
      ScheduledReview scheduled, List<Amendment> amendments, SharedWork shared) {
    ReviewDates review = scheduled.dates();
    Family family = market.facts().family();
    Lineage lineage = family.lineage();
    Map<IndexId, IndexBook> books = new HashMap<>();
    Map<IndexId, List<Decision>> decisions = new HashMap<>();

    ParentDecisions parents = new ParentDecisions(family, decisions, books);
    for (IndexDefinition definition : lineage.around(scheduled.id()).indexes()) {
      if (Timetable.takesPart(definition, review)) {
        IndexBook book =
            new IndexBook(
                definition.id(),
                state.date(),
                requireNonNull(state.holdings().get(definition.id())));
        books.put(definition.id(), book);
        if (lineage.follows(definition.id(), scheduled.id())) {
          IndexId parent = family.leaderOf(definition);
          IndexDay index =
              new IndexDay(
                  definition, book, parent == null ? null : books.get(parent), market, shared);
          List<Decision> made =
              Methodologies.of(definition).propose(index, review, parents.forChild(definition));
          decisions.put(
              definition.id(),
              Amendment.apply(amendments, made, index, review).stream()
                  .sorted(Comparator.comparing(Decision::security))
                  .toList());
        }
      }
    }
    return new Proposal(
        review,
        decisions,
        requireNonNull(books.get(scheduled.id().indexIn(family.id()))).memory(),
        scheduled.index());
  }

  /** An index that is drawn from one under review, and has no part in that, follows its parent. */
  public FamilyStep implement(Implementation review) {
    ReviewId id = review.proposal().id();
    if (id.isFamilyWide()) {
      return take(review, index -> true);
    }
    FamilyReview part = around(id);
    Lineage lineage = part.market().facts().family().lineage();
    FamilyStep step = part.take(review, index -> lineage.reaches(id, index));
    Map<IndexId, Holdings> holdings = new HashMap<>(state.holdings());
    holdings.putAll(step.holdings());
    return new FamilyStep(holdings, step.changes(), step.warnings(), step.applied());
  }

  /** So that a derived index's review costs the same however many siblings it has. */
  private FamilyReview around(ReviewId review) {
    Facts facts = market.facts().around(review);
    return new FamilyReview(
        state.within(facts.family()),
        new Valuation(market.day(), facts, market.prices(), market.marked(), market.markedRates()));
  }

  private FamilyStep take(Implementation review, Predicate<IndexId> reached) {
    return FamilyStep.take(
        state.holdings(),
        market,
        (methodology, index) -> {
          if (review.proposal().covers(index.id())) {
            methodology.implement(index, review);
          } else if (reached.test(index.id())) {
            methodology.followParent(index);
          }
        });
  }

  /** What the proposal would do at today's prices, for each index that takes part. */
  public List<ProForma> preview(Proposal proposal) {
    FamilyStep trial =
        implement(new Implementation(proposal, state.date(), security -> true, true));
    return market.facts().family().indexes().stream()
        .filter(index -> proposal.covers(index.id()))
        .map(
            index -> {
              Holdings before = requireNonNull(state.holdings().get(index.id()));
              Holdings after = requireNonNull(trial.holdings().get(index.id()));
              return new ProForma(
                  index,
                  before.weights(market),
                  after.weights(market),
                  Stream.concat(
                          standing(proposal, index.id(), Decision.Verdict.ADD).stream(),
                          standing(proposal, index.id(), Decision.Verdict.KEEP).stream()
                              .filter(kept -> !before.bySecurity().containsKey(kept.security())))
                      .filter(
                          decision ->
                              after.bySecurity().containsKey(decision.security())
                                  || !market.canValue(decision.security()))
                      .toList(),
                  standing(proposal, index.id(), Decision.Verdict.DELETE),
                  ProForma.Revision.between(before, after));
            })
        .toList();
  }

  /**
   * The new shares and FIFs of the review's leading index, as the proposal would set them today.
   */
  public List<ProForma.Revision> revisions(Proposal proposal) {
    IndexId root = proposal.id().indexIn(market.facts().family().id());
    FamilyStep trial =
        implement(new Implementation(proposal, state.date(), security -> true, true));
    return ProForma.Revision.between(
        requireNonNull(state.holdings().get(root)), requireNonNull(trial.holdings().get(root)));
  }

  /** The markets in which the review has a member, an addition or an early inclusion. */
  public NavigableSet<Country> countries(Proposal proposal) {
    return markets(proposal, proposal.dates().implement());
  }

  /** As {@link #countries}, for a review that is implemented on a given day. */
  public NavigableSet<Country> markets(Proposal proposal, LocalDate day) {
    Lineage lineage = market.facts().family().lineage();
    Set<SecurityId> securities = new HashSet<>();
    state
        .holdings()
        .forEach(
            (index, held) -> {
              if (lineage.reaches(proposal.id(), index)) {
                securities.addAll(held.bySecurity().keySet());
              }
            });
    proposal.decisions().keySet().stream()
        .flatMap(index -> proposal.of(index, Decision.Verdict.ADD).stream())
        .forEach(addition -> securities.add(addition.security()));
    if (proposal.id().isFamilyWide()) {
      securities.addAll(earlyInclusionsAt(day));
    }
    return securities.stream()
        .map(security -> market.facts().describe(security, day).market())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Those announced for a close, and not made yet. */
  public List<SecurityId> earlyInclusionsAt(LocalDate close) {
    return state.memory(market.facts().family()).entries().stream()
        .filter(
            entry ->
                entry.isPending() && !entry.changesSegment() && entry.effective().equals(close))
        .map(EarlyEntry::security)
        .toList();
  }

  private List<Decision> standing(Proposal proposal, IndexId index, Decision.Verdict verdict) {
    Set<SecurityId> moved =
        state.memory(market.facts().family()).entries().stream()
            .filter(
                entry ->
                    proposal.id().isFamilyWide() && entry.standsThrough(proposal.dates().cutOff()))
            .map(EarlyEntry::security)
            .collect(Collectors.toSet());
    return proposal.of(index, verdict).stream()
        .filter(decision -> !moved.contains(decision.security()))
        .filter(
            decision ->
                market
                    .facts()
                    .events()
                    .exit(decision.security(), proposal.dates().cutOff(), state.date())
                    .isEmpty())
        .toList();
  }
}

package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.ParentChanges;
import org.indexops.calculation.review.AppliedDecisions;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.ReviewedTerms;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** Carries out an index's decisions at one close: the first ones, or a review's. */
final class Rebalance {
  private final IndexDay index;
  private final IndexBook book;
  private final RulesIndex rules;
  private final FieldValues atCutOff;
  private final Map<SecurityId, Decision> decisions = new TreeMap<>();

  Rebalance(IndexDay index, LocalDate cutOff, List<Decision> decided) {
    this.index = index;
    book = index.book();
    rules = RulesIndex.of(index);
    atCutOff = FieldValues.at(cutOff, index);
    decided.forEach(decision -> decisions.put(decision.security(), decision));
  }

  /** Returns why the index cannot start, if it cannot. */
  Optional<String> launch() {
    warnOfTooFew();
    decisions.values().stream()
        .filter(decision -> decision.verdict().holdsAfter())
        .forEach(decision -> entering(decision).ifPresent(book::place));
    Reweighting weighting = new Reweighting(index, atCutOff, decisions);
    Optional<String> obstacle = weighting.apply(List.of());
    record(null, weighting, decisions.values());
    return obstacle;
  }

  /** Returns why the review cannot go ahead, if it cannot. */
  Optional<String> implement(Implementation review) {
    warnOfTooFew();
    if (rules.takesLateEntrants()) {
      decideOnLateEntrants(review);
    }
    for (Holding member : book.members()) {
      Decision decision = decisions.get(member.security());
      if (review.due().test(member.security())
          && (decision == null || !decision.verdict().holdsAfter())) {
        book.delete(
            member.security(),
            review.grounds(
                decision != null
                    ? decision.reason()
                    : RulebookRule.SPIN_OFF.because(
                        "Was spun off after the cut-off, so it was no candidate")));
      }
    }
    if (rules.reviewedWithParent()) {
      ParentChanges.follow(index, Cause.REVIEW);
      if (!rules.followsParentsTerms(index.facts())) {
        ParentChanges.followTerms(
            index,
            review.grounds(
                RulebookRule.PARENTS_TERMS.because(
                    "Takes the shares and FIF that %s has after its review"
                        .formatted(index.definition().parent()))));
      }
    } else {
      ReviewedTerms.implement(index, review, decision -> false);
    }
    // Once other markets have gone ahead, the review can be neither amended nor moved.
    boolean laterPart =
        index.day().isAfter(review.proposal().dates().implement())
            && !decisions.keySet().stream().allMatch(review.due());
    List<SecurityId> absent = new ArrayList<>();
    for (Decision decision : decisions.values()) {
      SecurityId security = decision.security();
      if (decision.verdict().holdsAfter()
          && !book.holds(security)
          && index.market().canValue(security)) {
        boolean due = review.due().test(security);
        if (due) {
          entering(decision)
              .ifPresent(holding -> book.add(holding, review.grounds(decision.reason())));
        }
        if (!book.holds(security) && (laterPart || (!due && isStillListed(security)))) {
          absent.add(security);
        }
      }
    }
    Reweighting weighting = new Reweighting(index, atCutOff, decisions);
    Optional<String> obstacle = weighting.apply(absent);
    if (!review.preview()) {
      record(
          review.proposal().dates().period(),
          weighting,
          decisions.values().stream().filter(decision -> book.holds(decision.security())).toList());
    }
    return obstacle;
  }

  private void decideOnLateEntrants(Implementation review) {
    RulesSelection selection = new RulesSelection(index, atCutOff);
    ProposedWeights weights = new ProposedWeights(rules, atCutOff);
    for (Holding member : index.parent().members()) {
      Decision known = decisions.get(member.security());
      boolean wasNoCandidate =
          known == null || known.reason().rule().equals(RulebookRule.NOT_A_CANDIDATE.code());
      if (wasNoCandidate && review.due().test(member.security())) {
        Decision late = selection.screen(member.security(), member.terms());
        decisions.put(
            member.security(),
            late.with(
                new Workings(
                    ProposedWeights.workings(late).screens(),
                    null,
                    weights.basis(late, 1).orElse(null),
                    List.of())));
      }
    }
  }

  /** Empty if it has been deleted, is not in the parent, or cannot be weighted. */
  private Optional<Holding> entering(Decision decision) {
    SecurityId security = decision.security();
    if (ProposedWeights.workings(decision).basis() == null
        || (index.definition().parent() != null && !index.parent().holds(security))) {
      return Optional.empty();
    }
    if (rules.reviewedWithParent()) {
      return index.parent().find(security).map(held -> new Holding(security, held.terms(), 1));
    }
    DatedTerms decided = decision.terms();
    return isStillListed(security)
        ? Optional.of(
            new Holding(
                security,
                decided == null
                    ? index.market().known(security)
                    : index.market().current(security, decided),
                1))
        : Optional.empty();
  }

  private boolean isStillListed(SecurityId security) {
    return !index.facts().events().isDelisted(security, index.day());
  }

  private void record(
      @Nullable YearMonth period, Reweighting weighting, Collection<Decision> shown) {
    Map<SecurityId, List<Workings.Weight>> stages = weighting.stages();
    book.record(
        new AppliedDecisions(
            index.id(),
            period,
            weighting.weightedOn(),
            shown.stream()
                .map(
                    decision ->
                        decision.with(
                            ProposedWeights.workings(decision)
                                .with(stages.getOrDefault(decision.security(), List.of()))))
                .toList()));
  }

  private void warnOfTooFew() {
    Select select = rules.rulebook().select();
    long chosen =
        decisions.values().stream().filter(decision -> decision.verdict().holdsAfter()).count();
    if (select != null && chosen > 0 && chosen < select.count()) {
      book.warn(
          Warning.Kind.TOO_FEW_CHOSEN,
          "%s chose only %s of the %s securities that it wants, as of %s."
              .formatted(index.id(), chosen, select.count(), atCutOff.day()));
    }
  }
}

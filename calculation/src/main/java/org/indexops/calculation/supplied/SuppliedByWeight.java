package org.indexops.calculation.supplied;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.methodology.ExDate;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.ReviewedTerms;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rules.BetweenReviews;
import org.indexops.calculation.rules.TargetWeights;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * Members and their weights come from {@code weights}. The rows of a date hold exactly after its
 * close, and events keep each member's weight until the next date.
 */
final class SuppliedByWeight implements Methodology {
  private enum Rules implements Rule {
    SUPPLIED_WEIGHT
  }

  private static final BetweenReviews EVENTS = BetweenReviews.KEEPING_WEIGHTS;

  @Override
  public void construct(IndexDay index) {
    Map<SecurityId, Double> weights = table(index).on(index.id(), index.day());
    weights.keySet().stream()
        .filter(security -> canJoin(index, security, false))
        .forEach(
            security ->
                index.book().place(new Holding(security, index.market().known(security), 1)));
    TargetWeights.hold(index, weights);
  }

  @Override
  public void applyExDates(IndexDay index, List<ExDate> exDates) {
    EVENTS.applyExDates(index, exDates);
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    EVENTS.applyEvents(index);
    Optional<LocalDate> date = table(index).dateFor(index.id(), index.day());
    if (date.isEmpty() || open.stream().anyMatch(proposal -> takesOver(proposal, index))) {
      return;
    }
    Map<SecurityId, Double> weights = table(index).on(index.id(), date.get());
    IndexBook book = index.book();
    book.members().stream()
        .map(Holding::security)
        .filter(security -> !weights.containsKey(security))
        .forEach(
            security -> book.delete(security, new Grounds(Cause.EVENT, null, without(date.get()))));
    weights.forEach(
        (security, weight) -> {
          if (!book.holds(security) && canJoin(index, security, false)) {
            book.add(
                new Holding(security, index.market().known(security), 1),
                new Grounds(Cause.EVENT, null, with(weight, date.get())));
          }
        });
    TargetWeights.hold(index, weights);
  }

  /** With no rows for its day, a review only brings shares and FIFs up to date. */
  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    Optional<LocalDate> date = table(index).dateFor(index.id(), review.implement());
    Map<SecurityId, Double> weights =
        date.map(day -> table(index).on(index.id(), day)).orElseGet(TreeMap::new);
    return Stream.concat(
            index.book().members().stream().map(Holding::security), weights.keySet().stream())
        .distinct()
        .map(
            security -> {
              DatedTerms terms =
                  ReviewedTerms.atCutOff(index.facts(), security, review).orElse(null);
              Double weight = weights.get(security);
              if (date.isEmpty()) {
                return new Decision(
                    security,
                    Decision.Verdict.KEEP,
                    terms,
                    Rules.SUPPLIED_WEIGHT.because(
                        "Keeps its weight, since none are supplied for this review"));
              }
              return weight == null
                  ? new Decision(security, Decision.Verdict.DELETE, terms, without(date.get()))
                  : new Decision(
                      security,
                      Decision.Verdict.of(index.book().holds(security), true),
                      terms,
                      with(weight, date.get()),
                      new Workings(
                          List.of(),
                          null,
                          new Workings.Basis(Workings.Sizing.NONE, weight, null),
                          List.of()));
            })
        .toList();
  }

  /** An amended decision keeps the weight that was supplied, and an operator can give no other. */
  @Override
  public List<Decision> amend(
      IndexDay index, ReviewDates review, List<Decision> decisions, List<Amendment> amendments) {
    Map<SecurityId, Workings> supplied = new HashMap<>();
    decisions.forEach(
        made ->
            Optional.ofNullable(made.workings())
                .ifPresent(shown -> supplied.put(made.security(), shown)));
    return Amendment.applyOwn(amendments, decisions, index, review).stream()
        .map(
            made -> Optional.ofNullable(supplied.get(made.security())).map(made::with).orElse(made))
        .toList();
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    List<Decision> decisions = review.proposal().of(index.id());
    // While a closed market's changes waited, a later date's rows may have overtaken them.
    LocalDate later = table(index).dates(index.id()).higher(review.proposal().dates().implement());
    boolean overtaken = later != null && !later.isAfter(index.day());
    if (overtaken || !suppliesWeights(decisions)) {
      EVENTS.revising(
          index,
          () ->
              ReviewedTerms.implement(
                  index, review, made -> !overtaken && made.verdict() == Decision.Verdict.DELETE));
      return;
    }
    Map<SecurityId, Double> targets = targets(decisions);
    Map<SecurityId, Reason> reasons =
        decisions.stream().collect(Collectors.toMap(Decision::security, Decision::reason));
    IndexBook book = index.book();
    for (Holding member : book.members()) {
      SecurityId security = member.security();
      if (review.due().test(security) && !targets.containsKey(security)) {
        book.delete(
            security,
            review.grounds(
                reasons.getOrDefault(security, without(review.proposal().dates().implement()))));
      }
    }
    ReviewedTerms.implement(index, review, made -> false);
    for (Decision made : decisions) {
      SecurityId security = made.security();
      if (targets.containsKey(security)
          && review.due().test(security)
          && !book.holds(security)
          && canJoin(index, security, review.preview())) {
        Terms terms =
            made.terms() == null
                ? index.market().known(security)
                : index.market().current(security, made.terms());
        book.add(new Holding(security, terms, 1), review.grounds(made.reason()));
      }
    }
    TargetWeights.hold(index, aroundClosedMarkets(index, review, targets));
  }

  private static boolean suppliesWeights(List<Decision> decisions) {
    return decisions.stream().anyMatch(made -> made.workings() != null);
  }

  private static Map<SecurityId, Double> targets(List<Decision> decisions) {
    Map<SecurityId, Double> targets = new TreeMap<>();
    for (Decision made : decisions) {
      if (made.verdict().holdsAfter()
          && made.workings() != null
          && made.workings().basis() != null) {
        targets.put(made.security(), made.workings().basis().factor());
      }
    }
    return targets;
  }

  /** A member whose market is closed keeps its weight, and the others share what that leaves. */
  private static Map<SecurityId, Double> aroundClosedMarkets(
      IndexDay index, Implementation review, Map<SecurityId, Double> targets) {
    Map<SecurityId, Double> present = index.book().opening().weights(index.market());
    Map<SecurityId, Double> kept = new TreeMap<>();
    Map<SecurityId, Double> moving = new TreeMap<>();
    for (Holding member : index.book().members()) {
      SecurityId security = member.security();
      Double target = targets.get(security);
      if (target == null
          || (!review.due().test(security)
              && !index.facts().reviewsWaitingFor(security, index.day()).isEmpty())) {
        kept.put(security, present.getOrDefault(security, 0.0));
      } else {
        moving.put(security, target);
      }
    }
    double left = 1 - sum(kept);
    // If the closed markets are all that it held, the additions come on top of them.
    double scale = left > 1e-9 ? left / sum(moving) : 1;
    moving.forEach((security, target) -> kept.put(security, target * scale));
    kept.values().removeIf(weight -> weight == 0);
    return kept;
  }

  private static double sum(Map<SecurityId, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** A date that is an implementation day is part of that review. */
  private static boolean takesOver(Proposal proposal, IndexDay index) {
    return proposal.dates().implement().equals(index.day()) && proposal.covers(index.id());
  }

  /** A trial leaves out one that has no price yet. The close itself insists on it. */
  private static boolean canJoin(IndexDay index, SecurityId security, boolean trial) {
    if (index.facts().events().isDelisted(security, index.day())) {
      index
          .book()
          .warn(
              Warning.Kind.LEFT_OUT,
              "%s has a weight in %s, but its listing has ended. The others share that weight in proportion."
                  .formatted(security, index.id()));
      return false;
    }
    return !(trial || index.market().prices().assumed()) || index.market().canValue(security);
  }

  private static SuppliedWeights table(IndexDay index) {
    return index.facts().data().weights();
  }

  private static Reason with(double weight, LocalDate date) {
    return new Reason(
        Rules.SUPPLIED_WEIGHT.code(),
        "Has a weight of %s in those supplied for %s"
            .formatted(SuppliedWeights.percent(weight), date),
        weight,
        null);
  }

  private static Reason without(LocalDate date) {
    return Rules.SUPPLIED_WEIGHT.because("Has no weight in those supplied for " + date);
  }
}

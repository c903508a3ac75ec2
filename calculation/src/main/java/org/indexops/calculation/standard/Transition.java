package org.indexops.calculation.standard;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.gimi.SizeReview;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * Appendix V: the move to GIMI. From {@code start} the index remembers a provisional GIMI Standard
 * index; six months on it moves half-way to it, and after twelve it is that index.
 */
record Transition(YearMonth start) {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  static Optional<Transition> of(IndexDay index) {
    return Optional.ofNullable(index.definition().options().transitionFrom()).map(Transition::new);
  }

  boolean covers(ReviewDates review) {
    return !review.period().isBefore(start);
  }

  boolean isCompleteAt(ReviewDates review) {
    return !review.period().isBefore(start.plusMonths(12));
  }

  boolean isCompleteBefore(IndexDay index) {
    return !YearMonth.from(index.day()).isBefore(start.plusMonths(10))
        && index
            .day()
            .isAfter(
                index
                    .facts()
                    .timetable()
                    .reviewSchedule()
                    .orElseThrow()
                    .dates(start.plusMonths(12))
                    .implement());
  }

  /** For a review before the last phase. */
  List<Decision> propose(IndexDay index, ReviewDates review) {
    Memory before = index.book().memory();
    Map<SecurityId, Selection.Outcome> provisional =
        SizeReview.make(Selection.atCutOff(index, review), review.isSemiAnnual()).outcomes();
    Selection selection = Selection.atCutOff(index, review);
    if (review.period().equals(start)) {
      Set<SecurityId> members =
          provisional.entrySet().stream()
              .filter(entry -> entry.getValue().taken())
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      return new StandardSelection(selection, new SizeGuidelines(index.limits(), true, members))
          .make(review)
          .decisions();
    }
    provisional.forEach(
        (security, outcome) -> {
          Optional<Terms> held = index.book().find(security).map(Holding::terms);
          selection.decide(
              security,
              review.isSemiAnnual()
                  ? halfWay(held, outcome)
                  : follow(held, before.slot(security).held().isIn(Segment.STANDARD), outcome));
        });
    return selection.decisions();
  }

  /**
   * A quarterly review repeats the provisional index's additions and migrations, and nothing else.
   */
  private static Selection.Outcome follow(
      Optional<Terms> held, boolean wasProvisional, Selection.Outcome provisional) {
    return provisional.taken() != wasProvisional
        ? provisional
        : new Selection.Outcome(
            held.isPresent(),
            held.map(terms -> terms.withShares(provisional.terms().shares()))
                .orElse(provisional.terms()),
            StandardRule.TRANSITION.because("Waits for the next phase of the transition"));
  }

  private static Selection.Outcome halfWay(Optional<Terms> held, Selection.Outcome provisional) {
    Terms whole = provisional.terms();
    BigDecimal to = provisional.taken() ? whole.fif().value() : BigDecimal.ZERO;
    Fif fif =
        new Fif(
            held.map(terms -> terms.fif().value()).orElse(BigDecimal.ZERO).add(to).multiply(HALF));
    if (fif.value().signum() == 0) {
      return provisional;
    }
    FifRule rule =
        held.isPresent() && provisional.taken()
            ? whole.rule()
            : new FifRule(whole.rule().basis(), whole.rule().inclusion().multiply(HALF));
    return new Selection.Outcome(
        true,
        new Terms(whole.shares(), whole.freeFloat(), fif, rule),
        StandardRule.TRANSITION.because(
            "First phase: half-way to its FIF in the provisional index, " + new Fif(to)));
  }
}

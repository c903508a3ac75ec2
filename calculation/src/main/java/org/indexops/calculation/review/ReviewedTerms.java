package org.indexops.calculation.review;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Rule;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.cycle.ReviewDates;

/** Carries out a root index's decisions, on the cut-off's shares and FIFs brought forward. */
public final class ReviewedTerms {
  private enum Rules implements Rule {
    CUT_OFF_TERMS
  }

  private ReviewedTerms() {}

  public static Optional<DatedTerms> atCutOff(
      Facts facts, SecurityId security, ReviewDates review) {
    return facts.securities().knownOn(security, review.cutOff()).map(DatedTerms::of);
  }

  /** Deletes, revises and adds. A decision that is no longer {@code standing} is passed over. */
  public static void implement(
      IndexDay index, Implementation review, Predicate<Decision> standing) {
    implement(
        index,
        review,
        standing,
        (member, decided) -> index.market().current(member.security(), decided));
  }

  /**
   * For a methodology with its own way to bring a member's decided terms {@code forward} to this
   * close.
   */
  public static void implement(
      IndexDay index,
      Implementation review,
      Predicate<Decision> standing,
      BiFunction<Holding, DatedTerms, Terms> forward) {
    IndexBook book = index.book();
    review.due(index.id(), Decision.Verdict.DELETE).stream()
        .filter(standing)
        .forEach(decision -> book.delete(decision.security(), review.grounds(decision.reason())));
    revise(index, review, forward);
    for (Decision decision : review.due(index.id(), Decision.Verdict.ADD)) {
      SecurityId security = decision.security();
      boolean gone =
          index
              .facts()
              .events()
              .exit(security, review.proposal().dates().cutOff(), index.day())
              .isPresent();
      if (!book.holds(security)
          && !gone
          && standing.test(decision)
          && (!review.preview() || index.market().canValue(security))) {
        Terms terms =
            decision.terms() == null
                ? index.market().known(security)
                : index.market().current(security, decision.terms());
        book.add(new Holding(security, terms, 1), review.grounds(decision.reason()));
      }
    }
  }

  private static void revise(
      IndexDay index, Implementation review, BiFunction<Holding, DatedTerms, Terms> forward) {
    ReviewDates dates = review.proposal().dates();
    Map<SecurityId, DatedTerms> decided = new HashMap<>();
    for (Decision decision : review.proposal().of(index.id())) {
      if (decision.terms() != null) {
        decided.put(decision.security(), decision.terms());
      }
    }
    Grounds grounds =
        review.grounds(
            Rules.CUT_OFF_TERMS.because(
                "Shares and FIF as known at the cut-off, " + dates.cutOff()));
    for (Holding holding : index.book().members()) {
      SecurityId security = holding.security();
      if (review.due().test(security)) {
        // A member that entered after the cut-off has no decision, yet is reviewed like the rest.
        Optional.ofNullable(decided.get(security))
            .or(
                () ->
                    index
                        .facts()
                        .securities()
                        .knownOn(security, dates.cutOff())
                        .map(
                            row ->
                                new DatedTerms(
                                    row.date(),
                                    DatedTerms.of(row)
                                        .terms()
                                        .under(holding.terms().rule(), row.ownership()))))
            .map(terms -> forward.apply(holding, terms))
            .filter(terms -> !terms.equals(holding.terms()))
            .ifPresent(
                terms ->
                    index
                        .book()
                        .revise(
                            security,
                            terms,
                            joinedAfterNotice(index, review, security)
                                ? new Grounds(Cause.REVIEW, null, grounds.reason())
                                : grounds));
      }
    }
  }

  /** Its new terms follow the rule, but cannot have been in the review's notice. */
  private static boolean joinedAfterNotice(
      IndexDay index, Implementation review, SecurityId security) {
    return index
        .facts()
        .memberships()
        .spell(index.id(), security, index.day())
        .filter(spell -> !spell.added().isBefore(review.announced()))
        .isPresent();
  }
}

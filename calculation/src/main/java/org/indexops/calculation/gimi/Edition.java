package org.indexops.calculation.gimi;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.cycle.ReviewDates;

/**
 * The rules in which GIMI's editions differ. This is the one place that chooses them.
 *
 * @param isFull whether a review is a full one, and not a light one
 * @param screens a rule that lasts one review, as {@code standardBar} and {@code terms} do
 * @param entryTerms the terms of a security that enters between reviews
 */
record Edition(
    BiPredicate<Facts, ReviewDates> isFull,
    Function<ReviewContext, Universe> universe,
    Function<ReviewContext, Screens> screens,
    Function<ReviewContext, StandardBar> standardBar,
    Function<ReviewContext, ReviewTerms> terms,
    BiFunction<IndexDay, Candidate, Terms> entryTerms,
    Maintenance maintenance,
    BiConsumer<IndexDay, Implementation> implementation) {

  private static final Edition OF_2010 =
      new Edition(
          (facts, review) -> review.isSemiAnnual(),
          MostTradedListings::of,
          Investability::new,
          review -> StandardBar.NONE,
          review -> new HalvedForLowRoom(review.limits()),
          (index, security) -> HalvedForLowRoom.terms(security, index.limits()),
          (index, open) -> GimiEvents.apply(index),
          SizeImplementation::apply);

  private static final Edition OF_2026 =
      new Edition(
          (facts, review) -> true,
          MostTradedListings::of,
          Investability::new,
          review -> StandardBar.NONE,
          review -> new HalvedForLowRoom(review.limits()),
          (index, security) -> HalvedForLowRoom.terms(security, index.limits()),
          (index, open) -> InterimEvents.apply(index),
          InterimEvents::implement);

  static Edition of(IndexDay index) {
    return switch (index.facts().family().edition()) {
      case OF_2010 -> OF_2010;
      case OF_2026 -> OF_2026;
    };
  }
}

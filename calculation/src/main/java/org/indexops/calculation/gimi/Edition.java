package org.indexops.calculation.gimi;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewKind;

/**
 * The rules in which GIMI's editions differ. This is the one place that chooses them.
 *
 * @param isFull whether a review is a full one, and not a light one
 * @param screens a rule that lasts one review, as {@code standardBar} and {@code terms} do
 * @param entryTerms the terms of a security that enters between reviews
 * @param rowTerms the terms of one that an operator amends before it can be valued
 */
record Edition(
    BiPredicate<Facts, ReviewDates> isFull,
    Function<ReviewContext, Universe> universe,
    Function<ReviewContext, Screens> screens,
    Sizing sizing,
    Function<ReviewContext, StandardBar> standardBar,
    Function<ReviewContext, ReviewTerms> terms,
    BiFunction<IndexDay, Candidate, Terms> entryTerms,
    Function<SecurityRow, DatedTerms> rowTerms,
    Maintenance maintenance,
    BiConsumer<IndexDay, Implementation> implementation) {

  /**
   * From the screened universe to each security's size: at first construction, and at each kind of
   * review.
   */
  record Sizing(
      InvestableUniverse.Rule investable,
      MarketOutcome.Rule first,
      MarketOutcome.Rule full,
      MarketOutcome.Rule light) {}

  private static final Edition OF_2010 =
      new Edition(
          (facts, review) -> review.isSemiAnnual(),
          MostTradedListings::of,
          Investability::new,
          new Sizing(
              FreshReferences::of,
              (market, bar) -> MarketReview.first(market),
              (market, bar) -> MarketReview.semiAnnual(market),
              (market, bar) -> MarketReview.quarterly(market)),
          review -> StandardBar.NONE,
          review -> new HalvedForLowRoom(review.limits()),
          (index, security) -> HalvedForLowRoom.terms(security, index.limits()),
          DatedTerms::of,
          (index, open) -> GimiEvents.apply(index),
          SizeImplementation::apply);

  private static final Edition OF_2026 =
      new Edition(
          Edition::isFullUnlessChosenLight,
          PreferredListings::of,
          AdjustedScreens::new,
          new Sizing(RememberedReferences::of, FullReview::first, FullReview::of, LightReview::of),
          MigrationBars::of,
          AdjustedTerms::new,
          TermsInUse::onEntry,
          SteppedTerms::of,
          (index, open) -> InterimEvents.apply(index),
          InterimEvents::implement);

  static Edition of(IndexDay index) {
    return switch (index.facts().family().edition()) {
      case OF_2010 -> OF_2010;
      case OF_2026 -> OF_2026;
    };
  }

  private static boolean isFullUnlessChosenLight(Facts facts, ReviewDates review) {
    return facts.timetable().reviewSchedule().orElseThrow().kind(review.period())
        == ReviewKind.FULL;
  }
}

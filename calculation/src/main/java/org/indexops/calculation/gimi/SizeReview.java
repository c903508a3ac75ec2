package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.ReviewDates;

/** Sizes every market of a universe, at first construction or at a review. */
public final class SizeReview {
  private final ReviewContext review;
  private final Edition edition;
  private final ReviewTerms terms;
  private final StandardBar bar;
  private final Map<SecurityId, Memory.Slot> slots = new HashMap<>();
  private final Map<String, Memory.Cutoffs> markets = new HashMap<>();
  private final List<MarketSizing> sizing = new ArrayList<>();

  private SizeReview(ReviewContext review) {
    this.review = review;
    edition = Edition.of(review.index());
    terms = edition.terms().apply(review);
    bar = edition.standardBar().apply(review);
  }

  /** Selects the index's own segment, and has its book remember every size. */
  public static Selection make(Selection selection, boolean semiAnnual) {
    new SizeReview(ReviewContext.of(selection, null, semiAnnual)).run();
    return selection;
  }

  static Selection atCutOff(IndexDay index, ReviewDates dates) {
    Selection selection = Selection.atCutOff(index, dates);
    boolean full = Edition.of(index).isFull().test(index.facts(), dates);
    new SizeReview(ReviewContext.of(selection, dates, full)).run();
    return selection;
  }

  private void run() {
    InvestableUniverse investable =
        edition
            .sizing()
            .investable()
            .of(review, edition.universe().apply(review), edition.screens().apply(review));
    investable.markets().forEach(this::size);
    Memory planned =
        review
            .before()
            .withSlots(slots)
            .withMarkets(markets)
            .withReferences(investable.references())
            .withSizing(review.dates() == null ? List.of() : sizing);
    review.index().book().remember(terms.remember(planned));
  }

  private void size(MarketUniverse market) {
    market
        .screened()
        .refused()
        .forEach(refusal -> decide(refusal.line(), Size.OUT, refusal.reason()));
    Edition.Sizing rules = edition.sizing();
    boolean first = market.was() == null;
    MarketOutcome outcome =
        (first ? rules.first() : review.full() ? rules.full() : rules.light()).of(market, bar);
    markets.put(market.name(), outcome.counts().remembered());
    sizing.add(outcome.report(market));
    for (Sized sized : outcome.sizes()) {
      // One that a light review passes over is still new at the next full one.
      if (review.full()
          || first
          || sized.line().slot() != null
          || !sized.slot().equals(Memory.Slot.OUTSIDE)) {
        slots.put(sized.line().security().id(), sized.slot());
      }
      decide(sized.line(), sized.slot().held(), sized.reason());
    }
  }

  private void decide(Line line, Size held, Reason reason) {
    review
        .selection()
        .decide(
            line.security().id(),
            new Selection.Outcome(
                held.isIn(Gimi.segment(review.index())),
                terms.of(line, held),
                terms.explain(line, held, reason)));
  }
}

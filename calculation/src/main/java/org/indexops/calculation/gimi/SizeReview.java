package org.indexops.calculation.gimi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Selection;
import org.indexops.calendars.cycle.ReviewDates;

/** Sizes every market of a universe, at first construction or at a review. */
public final class SizeReview {
  private final ReviewContext review;
  private final Edition edition;
  private final ReviewTerms terms;
  private final Selection selection;
  private final IndexDay index;
  private final Limits limits;
  private final Memory before;
  private final boolean semiAnnual;
  private final Map<SecurityId, Memory.Slot> slots = new HashMap<>();
  private final Map<String, Memory.Cutoffs> markets = new HashMap<>();

  private SizeReview(ReviewContext review) {
    this.review = review;
    selection = review.selection();
    semiAnnual = review.full();
    index = review.index();
    limits = review.limits();
    before = review.before();
    edition = Edition.of(index);
    terms = edition.terms().apply(review);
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
    Universe universe = edition.universe().apply(review);
    Screens screens = edition.screens().apply(review);
    Screens.Sizes sizes =
        new Screens.Sizes(
            developed(universe.forMinimumSize())
                .capReaching(limits.of(Parameter.GIMI_UNIVERSE_COVERAGE)),
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY);
    List<Company> screened =
        universe.companies().stream()
            .map(
                company ->
                    company.with(
                        company.lines().stream()
                            .map(line -> screens.adjusted(company, line, sizes))
                            .filter(line -> passes(line, screens.objection(company, line, sizes)))
                            .toList()))
            .toList();
    Ranking world = developed(having(screened, false));
    screened.stream()
        .collect(Collectors.groupingBy(Company::market))
        .forEach((market, companies) -> size(market, companies, world));
    index.book().remember(terms.remember(before.withSlots(slots).withMarkets(markets)));
  }

  private void size(String market, List<Company> companies, Ranking world) {
    Ranking ranking = new Ranking(having(companies, false));
    boolean developed = companies.get(0).developed();
    SizeCutoffs sizing = new SizeCutoffs(ranking, developed, world, limits);
    Memory.Cutoffs was = before.markets().get(market);
    boolean first = was == null || was.standard().size() == 0;
    Memory.Cutoffs cutoffs =
        was == null || first
            ? sizing.first()
            : semiAnnual ? sizing.semiAnnual(was) : sizing.quarterly(was);
    markets.put(market, cutoffs);
    for (Sized sized :
        new MarketReview(
                ranking,
                having(companies, true),
                developed,
                new FinalRequirements(cutoffs, limits, semiAnnual || first))
            .sizes()) {
      Candidate security = sized.line().security();
      // One that a quarterly review passes over is still new at the next semi-annual one.
      if (semiAnnual
          || first
          || sized.line().slot() != null
          || !sized.slot().equals(Memory.Slot.OUTSIDE)) {
        slots.put(security.id(), sized.slot());
      }
      selection.decide(
          security.id(),
          new Selection.Outcome(
              sized.slot().held().isIn(Gimi.segment(index)),
              terms.of(sized.line(), sized.slot().held()),
              sized.reason()));
    }
  }

  private boolean passes(Line line, Optional<Reason> objection) {
    objection.ifPresent(
        reason -> selection.leaveOut(line.security(), terms.of(line, Size.OUT), reason));
    return objection.isEmpty();
  }

  private List<Company> having(List<Company> companies, boolean lowFif) {
    return companies.stream()
        .map(
            company ->
                company.with(
                    company.lines().stream()
                        .filter(line -> Investability.hasLowFif(line.security(), limits) == lowFif)
                        .toList()))
        .filter(company -> !company.lines().isEmpty())
        .toList();
  }

  /** With no developed company, all of them stand in; {@link SmallMarkets} says so. */
  private static Ranking developed(List<Company> companies) {
    List<Company> developed = companies.stream().filter(Company::developed).toList();
    return new Ranking(developed.isEmpty() ? companies : developed);
  }
}

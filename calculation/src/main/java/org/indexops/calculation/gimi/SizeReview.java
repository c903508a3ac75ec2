package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.Selection;
import org.indexops.calculation.universe.UniverseRule;
import org.indexops.calendars.market.Country;

/** Sizes every market of a universe, at first construction or at a review. */
public final class SizeReview {
  private final Selection selection;
  private final IndexDay index;
  private final Limits limits;
  private final Memory before;
  private final boolean semiAnnual;
  private final Map<SecurityId, Memory.Slot> slots = new HashMap<>();
  private final Map<String, Memory.Cutoffs> markets = new HashMap<>();

  private SizeReview(Selection selection, boolean semiAnnual) {
    this.selection = selection;
    this.semiAnnual = semiAnnual;
    index = selection.index();
    limits = index.limits();
    before = index.book().memory();
  }

  /** Selects the index's own segment, and has its book remember every size. */
  public static Selection make(Selection selection, boolean semiAnnual) {
    new SizeReview(selection, semiAnnual).run();
    return selection;
  }

  /**
   * Little foreign room and a country's phasing both scale the FIF that is held, not the one that
   * selects.
   */
  static Terms terms(Candidate security, Limits limits) {
    BigDecimal room =
        Figures.reaches(security.foreignRoom(), limits.of(Parameter.GIMI_FULL_FOREIGN_ROOM))
            ? BigDecimal.ONE
            : limits.exact(Parameter.GIMI_LOW_ROOM_FACTOR);
    return security.under(
        new FifRule(FifRule.Basis.FOREIGN, room.multiply(security.rules().inclusion())));
  }

  private void run() {
    Liquidity liquidity = new Liquidity(index.market());
    List<Company> universe =
        companies(
            EquityUniverse.of(
                selection, liquidity, security -> before.slot(security).held() != Size.OUT));
    Investability screens =
        new Investability(
            limits,
            liquidity,
            index.day(),
            developed(universe).capReaching(limits.of(Parameter.GIMI_UNIVERSE_COVERAGE)));
    List<Company> screened =
        universe.stream()
            .map(
                company ->
                    company.with(
                        company.lines().stream()
                            .filter(line -> passes(screens, company, line))
                            .toList()))
            .toList();
    Ranking world = developed(having(screened, false));
    screened.stream()
        .collect(Collectors.groupingBy(Company::market))
        .forEach((market, companies) -> size(market, companies, world));
    index.book().remember(before.withSlots(slots).withMarkets(markets));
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
              terms(security, limits),
              sized.reason()));
    }
  }

  private List<Company> companies(EquityUniverse universe) {
    Geography until = Geography.after(index.facts(), index.day());
    Map<String, List<Line>> companies = new LinkedHashMap<>();
    for (Candidate security : universe.candidates()) {
      if (Markets.covers(security)) {
        SecurityId predecessor = universe.predecessor(security);
        Country from = until.country(predecessor);
        boolean sameMarket =
            Markets.of(from, selection.geography().rules(from)).equals(Markets.of(security));
        companies
            .computeIfAbsent(security.company(), any -> new ArrayList<>())
            .add(new Line(security, sameMarket ? before.slots().get(predecessor) : null));
      } else {
        selection.leaveOut(
            security,
            security.terms(),
            UniverseRule.UNCOVERED_COUNTRY.because(
                "%s is not included as developed or emerging".formatted(security.country())));
      }
    }
    return companies.values().stream().map(Company::of).toList();
  }

  private boolean passes(Investability screens, Company company, Line line) {
    Optional<Reason> objection =
        !semiAnnual && line.isMember() ? Optional.empty() : screens.objection(company, line);
    objection.ifPresent(
        reason -> selection.leaveOut(line.security(), terms(line.security(), limits), reason));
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

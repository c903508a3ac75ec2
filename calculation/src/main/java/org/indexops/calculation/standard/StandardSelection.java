package org.indexops.calculation.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.Selection;
import org.indexops.calculation.universe.UniverseRule;
import org.indexops.calendars.cycle.ReviewDates;
import org.jspecify.annotations.Nullable;

/**
 * Selects every industry group of every country, at first construction (section 2) or at a review
 * (3.1 and 3.2).
 */
final class StandardSelection {

  private final Selection selection;
  private final IndexDay index;
  private final SizeGuidelines sizes;

  StandardSelection(Selection selection, SizeGuidelines sizes) {
    this.selection = selection;
    this.sizes = sizes;
    index = selection.index();
  }

  /** {@code review} is null at first construction. */
  Selection make(@Nullable ReviewDates review) {
    Liquidity liquidity = new Liquidity(index.market());
    List<Stock> stocks =
        stocks(EquityUniverse.of(selection, liquidity, index.book()::holds), review);
    IndustryGroups industries = new IndustryGroups(index);
    Map<String, List<Stock>> groups =
        stocks.stream()
            .sorted(Stock.LARGEST_FIRST)
            .collect(Collectors.groupingBy(stock -> industries.of(stock.security())));
    Map<String, Double> companyFifs = Eligibility.companyFifs(stocks);
    boolean domestic = index.definition().options().domestic();
    // The exception is measured against the index, so a new index is first selected without it.
    List<Stock> constituents =
        review != null
            ? stocks.stream().filter(Stock::member).toList()
            : choose(groups, new Eligibility(sizes.limits(), companyFifs, stock -> false, domestic))
                .stream()
                .filter(Representation.Choice::taken)
                .map(Representation.Choice::stock)
                .toList();
    LowFifException exception = new LowFifException(constituents, sizes.limits());
    LiquidityNotes notes = new LiquidityNotes(stocks, liquidity, index);
    for (Representation.Choice choice :
        choose(
            groups,
            new Eligibility(
                sizes.limits(),
                companyFifs,
                stock -> exception.admits(stock) || ShareClassExemption.covers(index, stock),
                domestic))) {
      selection.decide(
          choice.stock().id(),
          new Selection.Outcome(
              choice.taken(),
              choice.stock().terms(),
              notes.added(choice.stock(), choice.reason())));
    }
    return selection;
  }

  private List<Representation.Choice> choose(
      Map<String, List<Stock>> groups, Eligibility eligibility) {
    List<Representation.Choice> choices = new ArrayList<>();
    groups.forEach(
        (group, stocks) -> {
          List<Stock> eligible = new ArrayList<>();
          for (Stock stock : stocks) {
            sizes
                .objection(stock, eligibility)
                .ifPresentOrElse(
                    reason -> choices.add(new Representation.Choice(stock, false, reason)),
                    () -> {
                      eligible.add(stock);
                      index.shared().measure(index.id(), stock.id(), () -> sizes.passed(stock));
                    });
          }
          for (Representation.Choice choice :
              new Representation(
                      group, stocks.stream().mapToDouble(Stock::cap).sum(), sizes.limits())
                  .choose(eligible, sizes.annual())) {
            choices.add(
                eligibility
                    .forForeigners(choice.stock(), sizes.deletionShare())
                    .filter(reason -> choice.taken())
                    .map(reason -> new Representation.Choice(choice.stock(), false, reason))
                    .orElse(choice));
          }
        });
    return choices;
  }

  private List<Stock> stocks(EquityUniverse universe, @Nullable ReviewDates review) {
    InclusionFactors factors = new InclusionFactors(index, sizes.limits());
    InclusionFactors.Earlier earlier = InclusionFactors.Earlier.than(index);
    Geography until = Geography.after(index.facts(), index.day());
    List<Stock> stocks = new ArrayList<>();
    for (Candidate security : universe.candidates()) {
      SecurityId predecessor = universe.predecessor(security);
      boolean member =
          index.book().holds(predecessor) && until.country(predecessor).equals(security.country());
      Terms terms =
          review != null && member && predecessor.equals(security.id())
              ? factors.staying(
                  security, index.book().find(predecessor).orElseThrow().terms(), review, earlier)
              : factors.entering(security);
      if (Eligibility.covers(security)) {
        stocks.add(Stock.of(security, terms, member));
      } else {
        selection.leaveOut(
            security,
            terms,
            UniverseRule.UNCOVERED_COUNTRY.because(
                "%s has no minimum size, or is not included".formatted(security.country())));
      }
    }
    return stocks;
  }
}

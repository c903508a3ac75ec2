package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.indexops.calculation.holding.Memory.Cutoff;
import org.indexops.calculation.holding.Memory.References;
import org.indexops.calculation.holding.Memory.Source;
import org.indexops.calculation.policy.Limits;

/**
 * The minimum size and the references are found afresh at their targets. A security whose FIF is
 * under the minimum counts in no coverage.
 */
final class FreshReferences {
  private FreshReferences() {}

  static InvestableUniverse of(ReviewContext review, Universe universe, Screens screens) {
    Limits limits = review.limits();
    GlobalSizes global = new GlobalSizes(Map.of(), limits);
    Map<Source, Cutoff> minimums = global.minimums(universe.forMinimumSize());
    Screens.Sizes sizes =
        Screens.Sizes.ofMinimum(requireNonNull(minimums.get(Source.DEVELOPED)).size());
    Map<String, Screened> screened = new TreeMap<>();
    InvestableUniverse.byMarket(universe.companies())
        .forEach(
            (market, companies) -> screened.put(market, Screened.of(companies, screens, sizes)));
    References references =
        requireNonNull(
            global
                .references(minimums, counted(Screened.passed(screened.values()), limits))
                .get(Source.DEVELOPED));
    List<MarketUniverse> markets = new ArrayList<>();
    screened.forEach(
        (name, market) -> {
          Ranking ranking = new Ranking(counted(market.passed(), limits));
          markets.add(
              new MarketUniverse(
                  name,
                  market.passed().get(0).status(),
                  market,
                  ranking,
                  ranking,
                  references,
                  MarketUniverse.remembered(review.before(), name),
                  limits));
        });
    return new InvestableUniverse(markets, Map.of());
  }

  private static List<Company> counted(List<Company> companies, Limits limits) {
    return companies.stream()
        .map(company -> company.with(line -> !Investability.hasLowFif(line.security(), limits)))
        .toList();
  }
}

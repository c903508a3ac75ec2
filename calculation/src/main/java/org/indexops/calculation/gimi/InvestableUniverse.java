package org.indexops.calculation.gimi;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Memory;

/**
 * The equity universe, screened and ranked market by market.
 *
 * @param references what the next review is to know of them
 */
record InvestableUniverse(
    List<MarketUniverse> markets, Map<Memory.Source, Memory.References> references) {
  /** How an edition gets there. */
  @FunctionalInterface
  interface Rule {
    InvestableUniverse of(ReviewContext review, Universe universe, Screens screens);
  }

  static SortedMap<String, List<Company>> byMarket(List<Company> companies) {
    return companies.stream()
        .collect(Collectors.groupingBy(Company::market, TreeMap::new, Collectors.toList()));
  }
}

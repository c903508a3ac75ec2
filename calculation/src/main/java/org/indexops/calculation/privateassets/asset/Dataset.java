package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;

/** The assets as they are known on one day, for one quarter's publication, in order of id. */
public record Dataset(Quarter quarter, LocalDate day, List<AssetHistory> assets, FxRates fx) {

  /** Those with a valuation. */
  public List<AssetHistory> valued() {
    return assets.stream().filter(history -> !history.rows().isEmpty()).toList();
  }

  public NavigableSet<PortfolioId> portfolios() {
    return valued().stream()
        .map(history -> history.asset().portfolio())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Into the assets' currency if they all have the same, which needs no rates; otherwise into US
   * dollars.
   */
  public Conversion conversion() {
    Set<CurrencyCode> currencies =
        valued().stream()
            .map(history -> history.asset().currency().major())
            .collect(Collectors.toSet());
    return new Conversion(
        currencies.size() == 1 ? currencies.iterator().next() : CurrencyCode.USD, fx);
  }
}

package org.indexops.calculation.privateassets.collection;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.Quarter;

/** Which portfolios have reported for a quarter, in order of id. */
public record CollectionProgress(Quarter quarter, LocalDate asOf, List<Provider> portfolios) {

  /** A portfolio that owes valuations for the quarter. */
  public record Provider(PortfolioId portfolio, int expected, List<AssetId> missing) {
    public boolean hasReported() {
      return missing.isEmpty();
    }
  }

  public static CollectionProgress of(Dataset data) {
    Quarter quarter = data.quarter();
    SortedMap<PortfolioId, List<AssetHistory>> owed =
        data.assets().stream()
            .filter(history -> history.isExpected(quarter))
            .collect(
                Collectors.groupingBy(
                    history -> history.asset().portfolio(), TreeMap::new, Collectors.toList()));
    return new CollectionProgress(
        quarter,
        data.day(),
        owed.entrySet().stream()
            .map(
                entry ->
                    new Provider(
                        entry.getKey(),
                        entry.getValue().size(),
                        entry.getValue().stream()
                            .filter(history -> !history.reaches(quarter))
                            .map(history -> history.asset().id())
                            .toList()))
            .toList());
  }

  public List<Provider> outstanding() {
    return portfolios.stream().filter(provider -> !provider.hasReported()).toList();
  }
}

package org.indexops.calculation.privateassets.publication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.disclosure.AssetAmount;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.Contributors;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;

/**
 * A published series that section 4.7 would withhold in the quarter's last month, had some one
 * portfolio not reported. It names no portfolio.
 */
public record NearMiss(PrivateSegment segment, Withheld reason) {
  public static List<NearMiss> in(Publication publication, Dataset data, ConfidentialityRule rule) {
    List<PrivateSegment> shown =
        publication.latest().stream()
            .filter(SeriesMonth::isPublished)
            .map(SeriesMonth::segment)
            .toList();
    if (shown.isEmpty()) {
      return List.of();
    }
    Universe universe = Universe.of(data);
    int portfolios = universe.portfolios().size();
    List<AssetAmount> assets = universe.month(publication.quarter().lastMonth()).equity();
    List<NearMiss> misses = new ArrayList<>();
    for (PrivateSegment segment : shown) {
      List<AssetAmount> own =
          assets.stream().filter(asset -> asset.segments().contains(segment)).toList();
      own.stream()
          .map(AssetAmount::portfolio)
          .distinct()
          .flatMap(absent -> rule.objection(without(absent, own, portfolios)).stream())
          .min(Comparator.naturalOrder())
          .ifPresent(reason -> misses.add(new NearMiss(segment, reason)));
    }
    return misses;
  }

  private static Contributors without(int absent, List<AssetAmount> assets, int portfolios) {
    Contributors rest = new Contributors(portfolios);
    assets.stream()
        .filter(asset -> asset.portfolio() != absent)
        .forEach(
            asset ->
                rest.add(asset.portfolio(), asset.equity(), asset.amount(), asset.assets() > 0));
    return rest;
  }
}

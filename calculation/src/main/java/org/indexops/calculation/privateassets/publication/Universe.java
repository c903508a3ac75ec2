package org.indexops.calculation.privateassets.publication;

import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.Function;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.Conversion;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.MonthlyPath;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.security.CurrencyCode;

/**
 * A dataset arranged for summing: portfolios numbered, and each asset's segments worked out once.
 */
record Universe(
    List<Member> members,
    int portfolios,
    NavigableSet<PrivateSegment> series,
    List<Breakdown> trees,
    Conversion conversion) {

  record Member(
      AssetHistory history, int portfolio, List<PrivateSegment> segments, MonthlyPath path) {}

  static Universe of(Dataset data) {
    List<PortfolioId> portfolios = List.copyOf(data.portfolios());
    List<PrivateAsset> assets = data.valued().stream().map(AssetHistory::asset).toList();
    // One instance of each segment spares the monthly sums a comparison of names.
    Map<PrivateSegment, PrivateSegment> shared = new HashMap<>();
    List<Member> members =
        data.valued().stream()
            .map(
                history ->
                    new Member(
                        history,
                        Collections.binarySearch(portfolios, history.asset().portfolio()),
                        Breakdown.segmentsOf(history.asset()).stream()
                            .map(segment -> shared.computeIfAbsent(segment, Function.identity()))
                            .toList(),
                        history.path()))
            .toList();
    return new Universe(
        members,
        portfolios.size(),
        Breakdown.series(assets),
        Breakdown.of(assets),
        data.conversion());
  }

  Map<PrivateSegment, MonthSums> sums(YearMonth month) {
    YearMonth previous = month.minusMonths(1);
    Map<CurrencyCode, Double> opening = new HashMap<>();
    Map<CurrencyCode, Double> closing = new HashMap<>();
    Map<PrivateSegment, MonthSums> sums = new HashMap<>();
    Function<PrivateSegment, MonthSums> empty = segment -> new MonthSums(portfolios);
    for (Member member : members) {
      AssetMonth terms = member.path().at(month);
      if (terms != null && !terms.isIdle()) {
        PrivateAsset asset = member.history().asset();
        double openingRate =
            opening.computeIfAbsent(
                asset.currency(), currency -> conversion.factor(asset, previous));
        double closingRate =
            closing.computeIfAbsent(asset.currency(), currency -> conversion.factor(asset, month));
        for (PrivateSegment segment : member.segments()) {
          sums.computeIfAbsent(segment, empty)
              .add(member.portfolio(), terms, openingRate, closingRate);
        }
      }
    }
    return sums;
  }
}

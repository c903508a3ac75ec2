package org.indexops.calculation.privateassets.publication;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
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
import org.indexops.calculation.privateassets.disclosure.AssetAmount;
import org.indexops.calculation.privateassets.disclosure.Breakdown;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.security.CurrencyCode;

/**
 * A dataset arranged for summing: portfolios numbered, and each asset's segments worked out once.
 */
record Universe(
    List<Member> members,
    Map<PortfolioId, Integer> portfolios,
    NavigableSet<PrivateSegment> series,
    Conversion conversion) {

  record Member(
      AssetHistory history, int portfolio, List<PrivateSegment> segments, MonthlyPath path) {}

  /** One month's sums by segment, and the equity values of the assets behind them. */
  record Month(Map<PrivateSegment, MonthSums> sums, List<AssetAmount> equity) {}

  static Universe of(Dataset data) {
    Map<PortfolioId, Integer> portfolios = new HashMap<>();
    data.portfolios().forEach(portfolio -> portfolios.put(portfolio, portfolios.size()));
    List<PrivateAsset> assets = data.valued().stream().map(AssetHistory::asset).toList();
    // One instance of each segment spares the monthly sums a comparison of names.
    Map<PrivateSegment, PrivateSegment> shared = new HashMap<>();
    List<Member> members =
        data.valued().stream()
            .map(
                history ->
                    new Member(
                        history,
                        requireNonNull(portfolios.get(history.asset().portfolio())),
                        Breakdown.segmentsOf(history.asset()).stream()
                            .map(segment -> shared.computeIfAbsent(segment, Function.identity()))
                            .toList(),
                        history.path()))
            .toList();
    return new Universe(members, portfolios, Breakdown.series(assets), data.conversion());
  }

  Month month(YearMonth month) {
    List<AssetAmount> equity = new ArrayList<>();
    YearMonth previous = month.minusMonths(1);
    Map<CurrencyCode, Double> opening = new HashMap<>();
    Map<CurrencyCode, Double> closing = new HashMap<>();
    Map<PrivateSegment, MonthSums> sums = new HashMap<>();
    Function<PrivateSegment, MonthSums> empty = segment -> new MonthSums(portfolios.size());
    for (Member member : members) {
      AssetMonth terms = member.path().at(month);
      if (terms != null && !terms.isIdle()) {
        PrivateAsset asset = member.history().asset();
        double openingRate =
            opening.computeIfAbsent(
                asset.currency(), currency -> conversion.factor(asset, previous));
        double closingRate =
            closing.computeIfAbsent(asset.currency(), currency -> conversion.factor(asset, month));
        double value = terms.closing() * closingRate;
        equity.add(
            new AssetAmount(
                member.segments(), member.portfolio(), terms.capital() > 0 ? 1 : 0, value, value));
        for (PrivateSegment segment : member.segments()) {
          sums.computeIfAbsent(segment, empty).add(member.portfolio(), terms, openingRate);
        }
      }
    }
    return new Month(sums, equity);
  }
}

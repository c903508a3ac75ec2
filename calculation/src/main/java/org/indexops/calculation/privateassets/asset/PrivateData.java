package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indexops.calculation.market.FxRates;

/** Everything that providers have reported, as one load batch left it. */
public final class PrivateData {
  private final List<PrivateAsset> assets;
  private final Map<AssetId, List<AssetValuation>> valuations;
  private final FxRates fx;

  public PrivateData(List<PrivateAsset> assets, List<AssetValuation> valuations, FxRates fx) {
    this.assets = assets.stream().sorted(Comparator.comparing(PrivateAsset::id)).toList();
    this.valuations = valuations.stream().collect(Collectors.groupingBy(AssetValuation::asset));
    // Of two received on one day, the one that says so is the correction.
    this.valuations
        .values()
        .forEach(
            rows ->
                rows.sort(
                    Comparator.comparing(AssetValuation::month)
                        .thenComparing(AssetValuation::received)
                        .thenComparing(row -> row.receivedOn() != null)));
    this.fx = fx;
  }

  /** What a quarter's publication may use on a day. */
  public Dataset known(Quarter quarter, LocalDate day) {
    return new Dataset(
        quarter, day, assets.stream().map(asset -> known(asset, quarter, day)).toList(), fx);
  }

  private AssetHistory known(PrivateAsset asset, Quarter quarter, LocalDate day) {
    List<AssetValuation> reported = valuations.getOrDefault(asset.id(), List.of());
    List<AssetValuation> rows = new ArrayList<>();
    for (AssetValuation row : reported) {
      if (row.isKnown(quarter, day)) {
        if (!rows.isEmpty() && rows.get(rows.size() - 1).month().equals(row.month())) {
          rows.remove(rows.size() - 1);
        }
        rows.add(row);
      }
    }
    Deal sale = asset.sale();
    if (sale != null
        && !sale.month().isAfter(quarter.lastMonth())
        && reported.stream().allMatch(row -> row.month().isBefore(sale.month()))
        && opensQuarter(asset, rows, Quarter.of(sale.month()))) {
      // The price closes the asset. Where a row covers the sale, the sale arrives with that row.
      rows.add(new AssetValuation(asset.id(), sale.month(), 0, Flows.NONE, null, null, null, null));
    }
    return new AssetHistory(asset, rows);
  }

  /**
   * Whether a purchase in a quarter, or a valuation at its start or later, is there to go on from.
   */
  private static boolean opensQuarter(
      PrivateAsset asset, List<AssetValuation> rows, Quarter quarter) {
    Deal purchase = asset.purchase();
    return (purchase != null && Quarter.of(purchase.month()).equals(quarter))
        || rows.stream().anyMatch(row -> !row.month().plusMonths(1).isBefore(quarter.firstMonth()));
  }
}

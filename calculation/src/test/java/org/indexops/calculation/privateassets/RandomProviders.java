package org.indexops.calculation.privateassets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.security.CurrencyCode;

/** A generated market of assets in every segment, with purchases, sales and flows. */
final class RandomProviders {
  private static final Map<Dimension, List<String>> CLASSES =
      Map.of(
          Dimension.REGION, List.of("Europe", "Americas", "Asia Pacific"),
          Dimension.REGULATED, List.of("Regulated", "Partially Regulated", "Unregulated"),
          Dimension.CONTRACTED, List.of("Contracted", "Uncontracted"),
          Dimension.STAGE, List.of("Greenfield/Development", "Brownfield & Mature"),
          Dimension.USE, List.of("Social", "Economic"),
          Dimension.STYLE, List.of("Low Risk", "Moderate Risk", "High Risk"));

  private RandomProviders() {}

  static Providers of(long seed, int assets, int portfolios, int quarters) {
    Random random = new Random(seed);
    Providers market = new Providers();
    for (int i = 0; i < assets; i++) {
      Map<Dimension, String> classes = new EnumMap<>(Dimension.class);
      for (Dimension dimension : Dimension.values()) {
        List<String> labels = CLASSES.get(dimension);
        if (random.nextInt(30) > 0) {
          classes.put(dimension, labels.get(random.nextInt(labels.size())));
        }
      }
      double value = 100 * Math.exp(random.nextGaussian());
      Deal purchase =
          random.nextInt(10) == 0
              ? new Deal(Providers.end(1).minusMonths(random.nextInt(3)).atDay(9), value)
              : null;
      Deal sale =
          random.nextInt(10) == 0
              ? new Deal(Providers.end(quarters).minusMonths(random.nextInt(3)).atDay(20), value)
              : null;
      if (purchase != null && sale != null && sale.date().isBefore(purchase.date())) {
        sale = new Deal(purchase.date(), value);
      }
      PrivateAsset asset =
          new PrivateAsset(
              new AssetId("A" + i),
              new PortfolioId("F" + random.nextInt(portfolios)),
              null,
              List.of(AssetSector.values()).get(random.nextInt(AssetSector.values().length)),
              classes,
              CurrencyCode.USD,
              null,
              purchase,
              sale,
              null);
      market.assets.add(asset);
      for (int quarter = purchase == null ? 0 : 1; quarter <= quarters; quarter++) {
        value *= 1 + 0.03 * random.nextGaussian();
        double equity = sale != null && quarter == quarters ? 0 : value;
        double debt = equity * random.nextDouble();
        Flows flows =
            quarter == 0
                ? Flows.NONE
                : new Flows(
                    value * random.nextDouble(0.03),
                    value * random.nextDouble(0.03),
                    value * random.nextDouble(0.02),
                    null);
        market.rows.add(
            new AssetValuation(
                asset.id(),
                Providers.end(quarter),
                equity,
                flows,
                equity + debt,
                debt,
                random.nextBoolean(),
                null));
      }
    }
    return market;
  }
}

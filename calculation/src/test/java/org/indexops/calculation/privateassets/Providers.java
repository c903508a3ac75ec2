package org.indexops.calculation.privateassets;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.asset.PrivateData;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.publication.PrivateIndex;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.security.CurrencyCode;

/**
 * Builds small private datasets. Quarters are numbered from the base, 0, which ends in March 2022.
 */
final class Providers {
  static final YearMonth BASE = YearMonth.of(2022, 3);

  final List<PrivateAsset> assets = new ArrayList<>();
  final List<AssetValuation> rows = new ArrayList<>();
  FxRates fx = new FxRates(Map.of());

  static IndexDefinition index(YearMonth base) {
    return new IndexDefinition(
        new IndexId("P"),
        "Private",
        MethodologyId.MSCI_PRIVATE_INFRASTRUCTURE,
        null,
        null,
        false,
        base.atEndOfMonth(),
        100,
        List.of(SeriesCurrency.USD),
        Thresholds.DEFAULTS);
  }

  static YearMonth end(int quarter) {
    return BASE.plusMonths(3L * quarter);
  }

  static PrivateAsset asset(
      String id, String portfolio, AssetSector sector, Deal purchase, Deal sale) {
    return new PrivateAsset(
        new AssetId(id),
        new PortfolioId(portfolio),
        null,
        sector,
        Map.of(),
        CurrencyCode.USD,
        null,
        purchase,
        sale,
        null);
  }

  static AssetValuation row(String id, int quarter, double equity, Flows flows) {
    return new AssetValuation(new AssetId(id), end(quarter), equity, flows, null, null, null, null);
  }

  /** A bare equity value. A null {@code received} is on time. */
  void report(String id, int quarter, double equity, LocalDate received) {
    rows.add(
        new AssetValuation(
            new AssetId(id), end(quarter), equity, Flows.NONE, null, null, null, received));
  }

  /** An asset with one value for each quarter from the base, and as much debt as equity. */
  Providers add(PrivateAsset asset, LocalDate received, double... values) {
    assets.add(asset);
    for (int quarter = 0; quarter < values.length; quarter++) {
      rows.add(
          new AssetValuation(
              asset.id(),
              end(quarter),
              values[quarter],
              Flows.NONE,
              2 * values[quarter],
              values[quarter],
              null,
              received));
    }
    return this;
  }

  /** One asset for each letter of {@code portfolios}, all with the same values. */
  Providers add(AssetSector sector, String portfolios, double... values) {
    portfolios
        .chars()
        .forEach(
            letter ->
                add(
                    asset("A" + assets.size(), Character.toString(letter), sector, null, null),
                    null,
                    values));
    return this;
  }

  Dataset known(int quarter) {
    return new PrivateData(assets, rows, fx)
        .known(Quarter.of(end(quarter)), end(quarter).atEndOfMonth().plusDays(60));
  }

  Publication publish(int quarter) {
    return new PrivateIndex(index(BASE)).calculate(known(quarter));
  }

  Edition edition(int quarter) {
    return new Edition(publish(quarter), known(quarter));
  }

  QuarterResult after(Edition previous, int quarter, boolean frozen) {
    return QuarterResult.calculate(index(BASE), known(quarter), previous, frozen);
  }

  static SeriesMonth month(Publication publication, String segment, String month) {
    return publication.months().stream()
        .filter(row -> row.segment().name().equals(segment) && row.month().toString().equals(month))
        .findFirst()
        .orElseThrow();
  }
}

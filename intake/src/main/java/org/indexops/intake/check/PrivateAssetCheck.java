package org.indexops.intake.check;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.jspecify.annotations.Nullable;

/**
 * Checks valuations against their assets. Its messages quote dates and ids, never an amount:
 * warnings go into the audit trail.
 */
public record PrivateAssetCheck(Inputs store, FxRates fx, Findings findings) {

  public void run() {
    currencies();
    Map<AssetId, PrivateAsset> assets =
        Sourced.rows(store.rows(StoredTables.PRIVATE_ASSETS)).stream()
            .collect(Collectors.toMap(PrivateAsset::id, asset -> asset));
    store.rows(StoredTables.PRIVATE_VALUATIONS).stream()
        .collect(Collectors.groupingBy(row -> row.row().asset(), TreeMap::new, Collectors.toList()))
        .forEach(
            (id, rows) -> {
              PrivateAsset asset = assets.get(id);
              if (asset == null) {
                findings.fault(
                    rows.get(0), "asset_id", id, "expected an asset that is in private_assets");
              } else {
                history(asset, latestReceived(rows));
              }
            });
  }

  /** One currency throughout needs no rates. */
  private void currencies() {
    Map<CurrencyCode, Sourced<?>> used = new TreeMap<>();
    store
        .rows(StoredTables.PRIVATE_ASSETS)
        .forEach(asset -> used.putIfAbsent(asset.row().currency().major(), asset));
    store
        .rows(StoredTables.PRIVATE_MARKET)
        .forEach(estimate -> used.putIfAbsent(estimate.row().currency().major(), estimate));
    used.forEach(
        (currency, row) -> {
          if (used.size() > 1
              && !currency.equals(CurrencyCode.USD)
              && !fx.rates().containsKey(currency)) {
            findings.fault(
                row,
                "currency",
                currency,
                "expected at least one %s rate in fx, since the private tables use several currencies"
                    .formatted(currency));
          }
        });
  }

  /** Takes the rows in order of month and receipt. */
  private Collection<Sourced<AssetValuation>> latestReceived(List<Sourced<AssetValuation>> rows) {
    SortedMap<YearMonth, Sourced<AssetValuation>> winners = new TreeMap<>();
    for (Sourced<AssetValuation> row : rows) {
      Sourced<AssetValuation> loser = winners.put(row.row().month(), row);
      if (loser != null && loser.batch() == findings.batch() && row.batch() < loser.batch()) {
        findings.warn(
            loser,
            "received_on",
            loser.row().receivedOn(),
            "asset %s has a row for this period that was received later (%s), and that one holds"
                .formatted(row.row().asset(), findings.place(row)));
      }
    }
    return winners.values();
  }

  private void history(PrivateAsset asset, Collection<Sourced<AssetValuation>> rows) {
    Deal purchase = asset.purchase();
    Deal sale = asset.sale();
    YearMonth previous = null;
    for (Sourced<AssetValuation> source : rows) {
      AssetValuation row = source.row();
      if (purchase != null && row.month().isBefore(purchase.month()) && !row.isBlank()) {
        fault(
            source,
            "asset %s was purchased on %s; expected no value or flow before that"
                .formatted(asset.id(), purchase.date()));
      }
      if (sale != null && !row.month().isBefore(sale.month())) {
        if (row.equity() != 0) {
          fault(
              source,
              "asset %s was sold on %s; expected an equity_value of 0, or a part_sale instead of sold_on"
                  .formatted(asset.id(), sale.date()));
        } else if (previous != null && !previous.isBefore(sale.month()) && !row.isBlank()) {
          fault(
              source,
              "asset %s was sold on %s; expected its last flows on the row that covers the sale"
                  .formatted(asset.id(), sale.date()));
        }
      }
      Flows.PartTransaction part = row.flows().part();
      if (part != null && !isHeld(asset, part.date(), previous, row.month())) {
        findings.fault(
            source,
            "part_transaction_on",
            part.date(),
            "expected a day in this row's period on which asset %s was held".formatted(asset.id()));
      }
      previous = row.month();
    }
  }

  private static boolean isHeld(
      PrivateAsset asset, LocalDate day, @Nullable YearMonth after, YearMonth until) {
    Deal purchase = asset.purchase();
    Deal sale = asset.sale();
    YearMonth month = YearMonth.from(day);
    return !month.isAfter(until)
        && (after == null || month.isAfter(after))
        && (purchase == null || !day.isBefore(purchase.date()))
        && (sale == null || !day.isAfter(sale.date()));
  }

  private void fault(Sourced<AssetValuation> row, String expected) {
    findings.fault(row, "period_end", row.row().month().atEndOfMonth(), expected);
  }
}

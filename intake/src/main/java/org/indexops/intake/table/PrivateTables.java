package org.indexops.intake.table;

import java.util.List;
import java.util.Objects;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.intake.file.Cells;
import org.indexops.intake.file.TableName;

/** The private index's tables. */
public final class PrivateTables {
  public static final KeyedTable<PrivateAsset> ASSETS =
      new KeyedTable<>(
          TableName.PRIVATE_ASSETS,
          row -> new PrivateRow(row).asset(),
          "asset_id",
          row -> List.of(row.id()));

  public static final KeyedTable<AssetValuation> VALUATIONS =
      new KeyedTable<>(
          TableName.PRIVATE_VALUATIONS,
          row -> new PrivateRow(row).valuation(),
          "asset_id, period_end, received_on",
          row ->
              List.of(
                  row.asset(),
                  row.month().atEndOfMonth(),
                  Objects.toString(row.receivedOn(), "on time")));

  public static final KeyedTable<MarketEstimate> ESTIMATES =
      new KeyedTable<>(
          TableName.PRIVATE_MARKET,
          row ->
              new MarketEstimate(
                  row.get("date", Cells.DATE),
                  row.get("market_size", Cells.POSITIVE),
                  Objects.requireNonNullElse(
                      row.optional("currency", Cells.CURRENCY), CurrencyCode.USD)),
          "date",
          row -> List.of(row.date()));

  private PrivateTables() {}
}

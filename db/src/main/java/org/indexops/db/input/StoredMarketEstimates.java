package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRIVATE_MARKET_ESTIMATE;

import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.jooq.tables.records.PrivateMarketEstimateRecord;

final class StoredMarketEstimates
    extends VersionedTable<MarketEstimate, PrivateMarketEstimateRecord> {
  StoredMarketEstimates() {
    super(PRIVATE_MARKET_ESTIMATE);
  }

  @Override
  PrivateMarketEstimateRecord toRecord(long batch, String file, int line, MarketEstimate row) {
    return new PrivateMarketEstimateRecord(
        batch, file, line, row.date(), row.size(), row.currency().code());
  }

  @Override
  MarketEstimate fromRecord(PrivateMarketEstimateRecord stored) {
    return new MarketEstimate(
        stored.getDay(), stored.getSize(), new CurrencyCode(stored.getCurrency()));
  }
}

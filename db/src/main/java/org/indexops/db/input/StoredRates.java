package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.FX_RATE;

import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.jooq.tables.records.FxRateRecord;

final class StoredRates extends VersionedTable<FxRow, FxRateRecord> {
  StoredRates() {
    super(FX_RATE);
  }

  @Override
  FxRateRecord toRecord(long batch, String file, int line, FxRow row) {
    return new FxRateRecord(batch, file, line, row.currency().code(), row.date(), row.perUsd());
  }

  @Override
  FxRow fromRecord(FxRateRecord stored) {
    return new FxRow(stored.getDay(), new CurrencyCode(stored.getCurrency()), stored.getPerUsd());
  }
}

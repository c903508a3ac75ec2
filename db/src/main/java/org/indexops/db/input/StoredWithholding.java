package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.WITHHOLDING_RATE;

import java.math.BigDecimal;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.WithholdingRateRecord;

final class StoredWithholding extends VersionedTable<WithholdingRow, WithholdingRateRecord> {
  StoredWithholding() {
    super(WITHHOLDING_RATE);
  }

  @Override
  WithholdingRateRecord toRecord(long batch, String file, int line, WithholdingRow row) {
    return new WithholdingRateRecord(
        batch, file, line, row.country().code(), BigDecimal.valueOf(row.rate()));
  }

  @Override
  WithholdingRow fromRecord(WithholdingRateRecord stored) {
    return new WithholdingRow(new Country(stored.getCountry()), stored.getRate().doubleValue());
  }
}

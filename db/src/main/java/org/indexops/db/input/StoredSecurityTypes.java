package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.SECURITY_TYPE;

import org.indexops.calculation.policy.SecurityTypeRow;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.SecurityTypeRecord;

final class StoredSecurityTypes extends VersionedTable<SecurityTypeRow, SecurityTypeRecord> {
  /** The country is part of the key, which cannot be null. */
  private static final String EVERYWHERE = "*";

  StoredSecurityTypes() {
    super(SECURITY_TYPE);
  }

  @Override
  SecurityTypeRecord toRecord(long batch, String file, int line, SecurityTypeRow row) {
    return new SecurityTypeRecord(
        batch,
        file,
        line,
        row.type(),
        row.country() == null ? EVERYWHERE : row.country().code(),
        row.date(),
        row.eligible());
  }

  @Override
  SecurityTypeRow fromRecord(SecurityTypeRecord stored) {
    return new SecurityTypeRow(
        stored.getDay(),
        stored.getType(),
        stored.getCountry().equals(EVERYWHERE) ? null : new Country(stored.getCountry()),
        stored.getEligible());
  }
}

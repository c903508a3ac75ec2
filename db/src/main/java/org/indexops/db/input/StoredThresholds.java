package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.DATED_THRESHOLD;

import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.DatedThresholdRecord;

final class StoredThresholds extends VersionedTable<ThresholdRow, DatedThresholdRecord> {
  StoredThresholds() {
    super(DATED_THRESHOLD);
  }

  @Override
  DatedThresholdRecord toRecord(long batch, String file, int line, ThresholdRow row) {
    return new DatedThresholdRecord(
        batch, file, line, row.index().value(), row.parameter().code(), row.date(), row.value());
  }

  @Override
  ThresholdRow fromRecord(DatedThresholdRecord stored) {
    return new ThresholdRow(
        stored.getDay(),
        new IndexId(stored.getIndexId()),
        Coded.parse(Parameter.class, stored.getName()),
        stored.getValue());
  }
}

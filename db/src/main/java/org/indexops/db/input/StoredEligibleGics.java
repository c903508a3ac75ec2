package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.ELIGIBLE_GICS;

import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.policy.EligibleGicsRow;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.security.Gics;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.EligibleGicsRecord;

final class StoredEligibleGics extends VersionedTable<EligibleGicsRow, EligibleGicsRecord> {
  StoredEligibleGics() {
    super(ELIGIBLE_GICS);
  }

  @Override
  EligibleGicsRecord toRecord(long batch, String file, int line, EligibleGicsRow row) {
    return new EligibleGicsRecord(
        batch,
        file,
        line,
        row.methodology().code(),
        row.gics().code(),
        row.date(),
        Nullables.map(row.group(), InfrastructureGroup::code));
  }

  @Override
  EligibleGicsRow fromRecord(EligibleGicsRecord stored) {
    return new EligibleGicsRow(
        stored.getDay(),
        Coded.parse(MethodologyId.class, stored.getMethodology()),
        new Gics(stored.getGics()),
        Nullables.map(
            stored.getSectorGroup(), code -> Coded.parse(InfrastructureGroup.class, code)));
  }
}

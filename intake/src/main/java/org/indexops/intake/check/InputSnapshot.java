package org.indexops.intake.check;

import java.util.List;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.ReferenceStore;
import org.jooq.DSLContext;

/**
 * What the store holds after one batch, both as rows with their sources and as the calculation sees
 * it.
 */
public record InputSnapshot(long batch, Inputs rows, ReferenceData data) {
  public static InputSnapshot read(DSLContext sql, long batch) {
    Inputs rows = new ReferenceStore(sql).inputs(batch);
    return new InputSnapshot(batch, rows, rows.referenceData());
  }

  public List<Family> families() {
    return Family.of(data.indexes());
  }

  Timetable timetable(Family family, TradingCalendars calendars) {
    return Timetable.of(family, data.overrides(), calendars);
  }
}

package org.indexops.db.agenda;

import static org.indexops.db.jooq.Tables.FAMILY_STOP;

import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.jooq.DSLContext;

/** The families that have stopped. This is working state; the audit trail keeps the history. */
public record StopStore(DSLContext sql) {
  /** Answers false if the family had already stopped. */
  public boolean add(Stop stop) {
    return sql.insertInto(FAMILY_STOP)
            .set(FAMILY_STOP.FAMILY_ID, stop.family().value())
            .set(FAMILY_STOP.KIND, stop.kind().code())
            .set(FAMILY_STOP.MESSAGE, stop.message())
            .onConflictDoNothing()
            .execute()
        == 1;
  }

  public void clear(IndexId family) {
    sql.deleteFrom(FAMILY_STOP).where(FAMILY_STOP.FAMILY_ID.eq(family.value())).execute();
  }

  public boolean has(IndexId family) {
    return sql.fetchExists(FAMILY_STOP, FAMILY_STOP.FAMILY_ID.eq(family.value()));
  }

  public List<Stop> all() {
    return sql.selectFrom(FAMILY_STOP)
        .orderBy(FAMILY_STOP.FAMILY_ID)
        .fetch(
            row ->
                new Stop(
                    new IndexId(row.getFamilyId()),
                    Coded.parse(Stop.Kind.class, row.getKind()),
                    row.getMessage()));
  }
}

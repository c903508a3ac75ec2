package org.indexops.db.schedule;

import static org.indexops.db.jooq.Tables.FAMILY_STOP;

import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.Coded;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** The cycles that have stopped. This is working state; the audit trail keeps the history. */
public class StopStore {
  private final DSLContext sql;

  public StopStore(DSLContext sql) {
    this.sql = sql;
  }

  public void add(Stop stop) {
    sql.insertInto(FAMILY_STOP)
        .set(FAMILY_STOP.FAMILY_ID, stop.family().value())
        .set(FAMILY_STOP.CYCLE, stop.cycle())
        .set(FAMILY_STOP.KIND, stop.kind().code())
        .set(FAMILY_STOP.MESSAGE, stop.message())
        .onConflictDoNothing()
        .execute();
  }

  /** Returns how many there were. */
  public int clear(IndexId family) {
    return sql.deleteFrom(FAMILY_STOP).where(FAMILY_STOP.FAMILY_ID.eq(family.value())).execute();
  }

  /** New inputs or a decision may have mended anything but a fault, so those steps try again. */
  public void clearAllButFaults(IndexId family) {
    sql.deleteFrom(FAMILY_STOP)
        .where(
            FAMILY_STOP.FAMILY_ID.eq(family.value()), FAMILY_STOP.KIND.ne(Stop.Kind.FAULT.code()))
        .execute();
  }

  public List<Stop> of(IndexId family) {
    return where(FAMILY_STOP.FAMILY_ID.eq(family.value()));
  }

  public List<Stop> all() {
    return where(DSL.noCondition());
  }

  private List<Stop> where(Condition condition) {
    return sql.selectFrom(FAMILY_STOP)
        .where(condition)
        .orderBy(FAMILY_STOP.FAMILY_ID, FAMILY_STOP.CYCLE)
        .fetch(
            row ->
                new Stop(
                    new IndexId(row.getFamilyId()),
                    row.getCycle(),
                    Coded.parse(Stop.Kind.class, row.getKind()),
                    row.getMessage()));
  }
}

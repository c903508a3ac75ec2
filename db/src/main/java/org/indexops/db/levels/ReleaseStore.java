package org.indexops.db.levels;

import static org.indexops.db.jooq.Tables.CLOSE_RELEASE;
import static org.indexops.db.jooq.Tables.WITHHELD_DAY;
import static org.indexops.db.jooq.Tables.WITHHELD_DAY_DECISION;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.schedule.Stop;
import org.jooq.DSLContext;

/** Operators' decisions about a day's close. */
public class ReleaseStore {
  private final DSLContext sql;

  public ReleaseStore(DSLContext sql) {
    this.sql = sql;
  }

  /** {@code cause} is the SHA-256 of the stop's message. */
  public void release(IndexId family, LocalDate day, Stop.Kind from, long batch, String cause) {
    sql.insertInto(CLOSE_RELEASE)
        .set(CLOSE_RELEASE.FAMILY_ID, family.value())
        .set(CLOSE_RELEASE.BUSINESS_DATE, day)
        .set(CLOSE_RELEASE.KIND, from.code())
        .set(CLOSE_RELEASE.BATCH_ID, batch)
        .set(CLOSE_RELEASE.CAUSE_SHA256, cause)
        .onConflictDoNothing()
        .execute();
  }

  /** The days released on exactly this batch's inputs. */
  public Set<LocalDate> released(IndexId family, Stop.Kind from, long batch) {
    return sql.selectFrom(CLOSE_RELEASE)
        .where(
            CLOSE_RELEASE.FAMILY_ID.eq(family.value()),
            CLOSE_RELEASE.KIND.eq(from.code()),
            CLOSE_RELEASE.BATCH_ID.eq(batch))
        .fetchSet(CLOSE_RELEASE.BUSINESS_DATE);
  }

  public boolean isReleased(IndexId family, LocalDate day, long batch, String cause) {
    return sql.fetchExists(
        CLOSE_RELEASE,
        CLOSE_RELEASE.FAMILY_ID.eq(family.value()),
        CLOSE_RELEASE.BUSINESS_DATE.eq(day),
        CLOSE_RELEASE.BATCH_ID.eq(batch),
        CLOSE_RELEASE.CAUSE_SHA256.eq(cause));
  }

  public void withhold(IndexId family, LocalDate day) {
    decide(family, day, true);
  }

  public void publishAfterAll(IndexId family, LocalDate day) {
    decide(family, day, false);
  }

  public List<LocalDate> withheldAfter(IndexId family, LocalDate day) {
    return sql.selectFrom(WITHHELD_DAY)
        .where(WITHHELD_DAY.FAMILY_ID.eq(family.value()), WITHHELD_DAY.BUSINESS_DATE.gt(day))
        .orderBy(WITHHELD_DAY.BUSINESS_DATE)
        .fetch(WITHHELD_DAY.BUSINESS_DATE);
  }

  public boolean isWithheld(IndexId family, LocalDate day) {
    return sql.fetchExists(
        WITHHELD_DAY,
        WITHHELD_DAY.FAMILY_ID.eq(family.value()),
        WITHHELD_DAY.BUSINESS_DATE.eq(day));
  }

  private void decide(IndexId family, LocalDate day, boolean withheld) {
    sql.insertInto(WITHHELD_DAY_DECISION)
        .set(WITHHELD_DAY_DECISION.FAMILY_ID, family.value())
        .set(WITHHELD_DAY_DECISION.BUSINESS_DATE, day)
        .set(WITHHELD_DAY_DECISION.WITHHELD, withheld)
        .execute();
  }
}

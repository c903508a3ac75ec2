package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.AMENDMENT;

import java.util.List;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.ScheduledBy;
import org.jooq.DSLContext;

/** Operators' amendments. Every new version of a proposal applies them all. */
public class AmendmentStore {
  private final DSLContext sql;

  public AmendmentStore(DSLContext sql) {
    this.sql = sql;
  }

  public void add(IndexId family, ReviewId review, Amendment amendment, String actor) {
    sql.insertInto(AMENDMENT)
        .set(AMENDMENT.FAMILY_ID, family.value())
        .set(AMENDMENT.PERIOD, review.period().toString())
        .set(AMENDMENT.SCHEDULED_BY, ScheduledBy.write(review.index()))
        .set(AMENDMENT.INDEX_ID, amendment.index().value())
        .set(AMENDMENT.SECURITY_ID, amendment.security().value())
        .set(AMENDMENT.ACTION, amendment.action().code())
        .set(AMENDMENT.FIF, amendment.fif() == null ? null : amendment.fif().value())
        .set(AMENDMENT.SHARES, amendment.shares())
        .set(AMENDMENT.ACTOR, actor)
        .set(AMENDMENT.REASON, amendment.reason())
        .execute();
  }

  /** Oldest first. */
  public List<Amendment> of(IndexId family, ReviewId review) {
    return sql.selectFrom(AMENDMENT)
        .where(
            AMENDMENT.FAMILY_ID.eq(family.value()),
            AMENDMENT.PERIOD.eq(review.period().toString()),
            ScheduledBy.is(AMENDMENT.SCHEDULED_BY, review.index()))
        .orderBy(AMENDMENT.AMENDMENT_ID)
        .fetch(
            row ->
                new Amendment(
                    new IndexId(row.getIndexId()),
                    new SecurityId(row.getSecurityId()),
                    Coded.parse(Amendment.Action.class, row.getAction()),
                    row.getFif() == null ? null : new Fif(row.getFif()),
                    row.getReason(),
                    row.getShares()));
  }
}

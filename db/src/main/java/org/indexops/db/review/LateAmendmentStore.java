package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.LATE_AMENDMENT;

import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jooq.DSLContext;

/** The amendments that were asked for after a family's review had been announced. */
public record LateAmendmentStore(DSLContext sql, IndexId family, YearMonth review) {
  /** Each makes a version of its own, which holds the earlier ones that still await approval. */
  public record Proposed(int version, Amendment amendment, String actor) {}

  public void add(Proposed proposed) {
    Amendment amendment = proposed.amendment();
    sql.insertInto(LATE_AMENDMENT)
        .set(LATE_AMENDMENT.FAMILY_ID, family.value())
        .set(LATE_AMENDMENT.PERIOD, review.toString())
        .set(LATE_AMENDMENT.VERSION, proposed.version())
        .set(LATE_AMENDMENT.INDEX_ID, amendment.index().value())
        .set(LATE_AMENDMENT.SECURITY_ID, amendment.security().value())
        .set(LATE_AMENDMENT.ACTION, amendment.action().code())
        .set(LATE_AMENDMENT.FIF, amendment.fif() == null ? null : amendment.fif().value())
        .set(LATE_AMENDMENT.SHARES, amendment.shares())
        .set(LATE_AMENDMENT.ACTOR, proposed.actor())
        .set(LATE_AMENDMENT.REASON, amendment.reason())
        .execute();
  }

  /** Oldest first, whatever became of them. */
  public List<Proposed> all() {
    return sql.selectFrom(LATE_AMENDMENT)
        .where(
            LATE_AMENDMENT.FAMILY_ID.eq(family.value()),
            LATE_AMENDMENT.PERIOD.eq(review.toString()))
        .orderBy(LATE_AMENDMENT.VERSION)
        .fetch(
            row ->
                new Proposed(
                    row.getVersion(),
                    new Amendment(
                        new IndexId(row.getIndexId()),
                        new SecurityId(row.getSecurityId()),
                        Coded.parse(Amendment.Action.class, row.getAction()),
                        row.getFif() == null ? null : new Fif(row.getFif()),
                        row.getReason(),
                        row.getShares()),
                    row.getActor()));
  }
}

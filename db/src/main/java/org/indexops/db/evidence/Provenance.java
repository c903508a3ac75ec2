package org.indexops.db.evidence;

import static org.indexops.db.jooq.Tables.AMENDMENT;
import static org.indexops.db.jooq.Tables.PROPOSAL;
import static org.indexops.db.jooq.Tables.SNAPSHOT;
import static org.indexops.db.jooq.Tables.STEP;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.ScheduledBy;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Which inputs and holdings each of a family's results saw. */
public record Provenance(DSLContext sql, IndexId family) {
  /** One snapshot, and the batch that it was calculated on. */
  public record Taken(long id, LocalDate date, long batch) {}

  /** The latest batch and the latest snapshot, when a result was stored. */
  public record Seen(long batch, long lastSnapshot) {}

  /** An amendment of a review, and who made it. */
  public record Overridden(String action, @Nullable BigDecimal fif, String actor, String reason) {}

  /** In the order in which they were written, superseded ones too. */
  public List<Taken> snapshots() {
    return sql.selectFrom(SNAPSHOT)
        .where(SNAPSHOT.FAMILY_ID.eq(family.value()))
        .orderBy(SNAPSHOT.SNAPSHOT_ID)
        .fetch(row -> new Taken(row.getSnapshotId(), row.getBusinessDate(), row.getBatchId()));
  }

  /** By a review's latest version. */
  public Seen byProposal(ReviewId review) {
    return sql.selectFrom(PROPOSAL)
        .where(
            PROPOSAL.FAMILY_ID.eq(family.value()),
            PROPOSAL.PERIOD.eq(review.period().toString()),
            ScheduledBy.is(PROPOSAL.SCHEDULED_BY, review.index()))
        .orderBy(PROPOSAL.VERSION.desc())
        .limit(1)
        .fetchSingle(row -> new Seen(row.getBatchId(), row.getLastSnapshotId()));
  }

  public Seen byStep(Step step) {
    return sql.selectFrom(STEP)
        .where(
            STEP.FAMILY_ID.eq(family.value()),
            STEP.KIND.eq(step.kind().code()),
            STEP.PERIOD.eq(step.period()),
            ScheduledBy.is(STEP.SCHEDULED_BY, step.index()),
            STEP.NAME.eq(step.name().code()),
            step.country() == null ? STEP.COUNTRY.isNull() : STEP.COUNTRY.eq(step.country().code()))
        .fetchSingle(row -> new Seen(row.getBatchId(), row.getLastSnapshotId()));
  }

  /** Oldest first. */
  public List<Overridden> overrides(ReviewId review, IndexId index, SecurityId security) {
    return sql.selectFrom(AMENDMENT)
        .where(
            AMENDMENT.FAMILY_ID.eq(family.value()),
            AMENDMENT.PERIOD.eq(review.period().toString()),
            ScheduledBy.is(AMENDMENT.SCHEDULED_BY, review.index()),
            AMENDMENT.INDEX_ID.eq(index.value()),
            AMENDMENT.SECURITY_ID.eq(security.value()))
        .orderBy(AMENDMENT.AMENDMENT_ID)
        .fetch(
            row -> new Overridden(row.getAction(), row.getFif(), row.getActor(), row.getReason()));
  }
}

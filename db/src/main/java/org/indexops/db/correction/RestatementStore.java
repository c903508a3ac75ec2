package org.indexops.db.correction;

import static org.indexops.db.jooq.Tables.INDEX_CHANGE;
import static org.indexops.db.jooq.Tables.RESTATEMENT;
import static org.indexops.db.jooq.Tables.SNAPSHOT;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Which days each restatement replaced. */
public record RestatementStore(DSLContext sql) {
  /**
   * It replaced the days after {@code startDay}, up to {@code lastDay}.
   *
   * @param lastSnapshot the last snapshot from before it
   */
  public record Restatement(
      long id, int correction, LocalDate startDay, LocalDate lastDay, long lastSnapshot) {}

  /** Holds for a row of {@code index_change} that a restatement has replaced. */
  public static final Condition SUPERSEDED_CHANGE =
      DSL.exists(
          DSL.selectOne()
              .from(RESTATEMENT)
              .where(
                  INDEX_CHANGE.CHANGE_ID.le(RESTATEMENT.LAST_CHANGE_ID),
                      INDEX_CHANGE.EFFECTIVE.gt(RESTATEMENT.START_DAY),
                  INDEX_CHANGE.EFFECTIVE.le(RESTATEMENT.LAST_DAY),
                      INDEX_CHANGE.INDEX_ID.eq(DSL.any(RESTATEMENT.INDEX_IDS))));

  /** Supersedes the changes of those days, and returns the id under which to store new levels. */
  public long begin(Family family, int correction, LocalDate startDay, LocalDate lastDay) {
    return sql.insertInto(RESTATEMENT)
        .set(RESTATEMENT.FAMILY_ID, family.id().value())
        .set(RESTATEMENT.NUMBER, correction)
        .set(RESTATEMENT.START_DAY, startDay)
        .set(RESTATEMENT.LAST_DAY, lastDay)
        .set(
            RESTATEMENT.INDEX_IDS,
            family.indexes().stream().map(index -> index.id().value()).toArray(String[]::new))
        .set(RESTATEMENT.LAST_SNAPSHOT_ID, DSL.select(DSL.max(SNAPSHOT.SNAPSHOT_ID)).from(SNAPSHOT))
        .set(
            RESTATEMENT.LAST_CHANGE_ID,
            DSL.select(DSL.coalesce(DSL.max(INDEX_CHANGE.CHANGE_ID), 0L)).from(INDEX_CHANGE))
        .returning()
        .fetchSingle()
        .getRestatementId();
  }

  /** Oldest first. */
  public List<Restatement> of(IndexId family) {
    return sql.selectFrom(RESTATEMENT)
        .where(RESTATEMENT.FAMILY_ID.eq(family.value()))
        .orderBy(RESTATEMENT.RESTATEMENT_ID)
        .fetch(
            row ->
                new Restatement(
                    row.getRestatementId(),
                    row.getNumber(),
                    row.getStartDay(),
                    row.getLastDay(),
                    row.getLastSnapshotId()));
  }
}

package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.OPERATOR_DECISION;
import static org.indexops.db.jooq.Tables.WARNING;
import static org.indexops.db.jooq.Tables.WARNING_ACKNOWLEDGEMENT;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.indexops.db.warning.WarningFilter;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Warnings can name unannounced changes and private assets, so only the operations team may see
 * them.
 */
public record WarningQueries(DSLContext sql) {
  /**
   * A warning of a family's step, or of a load.
   *
   * @param live false if it is about history that was run as a backfill
   */
  public record Open(
      long number,
      LocalDate date,
      boolean live,
      String kind,
      @Nullable String indexId,
      @Nullable Long batch,
      String subject,
      String message) {}

  /** A warning that someone has looked at. */
  public record Acknowledged(
      long number,
      LocalDate date,
      String kind,
      @Nullable String indexId,
      @Nullable Long batch,
      String message,
      Instant acknowledgedAt,
      String actor,
      String reason) {}

  /** How many of one kind are open. */
  public record Count(String kind, int live, int backfill, long lastNumber) {}

  /** The live ones first, and the newest first. */
  public RowSource<Open> open(WarningFilter which) {
    return new SqlListing<>(
        sql,
        Open.class,
        DSL.select(
                WARNING.WARNING_ID,
                WARNING.BUSINESS_DATE,
                WarningFilter.LIVE,
                WARNING.KIND,
                WARNING.FAMILY_ID,
                WARNING.BATCH_ID,
                WARNING.SUBJECT,
                WARNING.MESSAGE)
            .from(WARNING)
            .where(which.open().condition()),
        List.of(2, 0));
  }

  public RowSource<Acknowledged> acknowledged(WarningFilter which) {
    return new SqlListing<>(
        sql,
        Acknowledged.class,
        DSL.select(
                WARNING.WARNING_ID,
                WARNING.BUSINESS_DATE,
                WARNING.KIND,
                WARNING.FAMILY_ID,
                WARNING.BATCH_ID,
                WARNING.MESSAGE,
                OPERATOR_DECISION.DECIDED_AT,
                OPERATOR_DECISION.ACTOR,
                OPERATOR_DECISION.REASON)
            .from(WARNING)
            .join(WARNING_ACKNOWLEDGEMENT)
            .on(WARNING_ACKNOWLEDGEMENT.WARNING_ID.eq(WARNING.WARNING_ID))
            .join(OPERATOR_DECISION)
            .on(OPERATOR_DECISION.DECISION_ID.eq(WARNING_ACKNOWLEDGEMENT.DECISION_ID))
            .where(which.condition()),
        List.of(6, 0));
  }

  public List<Count> counts(WarningFilter which) {
    return sql.select(
            WARNING.KIND,
            DSL.count().filterWhere(WarningFilter.LIVE),
            DSL.count(),
            DSL.max(WARNING.WARNING_ID))
        .from(WARNING)
        .where(which.open().condition())
        .groupBy(WARNING.KIND)
        .orderBy(WARNING.KIND)
        .fetch(
            row ->
                new Count(row.value1(), row.value2(), row.value3() - row.value2(), row.value4()));
  }
}

package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.CORPORATE_EVENT;
import static org.indexops.db.jooq.Tables.FX_RATE;
import static org.indexops.db.jooq.Tables.HELD_LOAD;
import static org.indexops.db.jooq.Tables.HELD_LOAD_OUTCOME;
import static org.indexops.db.jooq.Tables.PRICE_DAY;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * Who loaded the inputs behind something. Rows that were held count for their loader, not their
 * approver.
 */
public record BatchLoaders(DSLContext sql) {
  /** The action of the audit entry that says that a batch changed a review's proposal. */
  public static final String RESELECT = "review.reselect";

  /** Empty for a batch that no load made. */
  public Optional<String> of(long batch) {
    return sql.select(HELD_LOAD.LOADED_BY)
        .from(HELD_LOAD)
        .join(HELD_LOAD_OUTCOME)
        .on(HELD_LOAD_OUTCOME.BATCH_ID.eq(HELD_LOAD.BATCH_ID))
        .where(
            HELD_LOAD_OUTCOME.OUTCOME.eq(HeldLoad.Outcome.APPROVED.code()),
            HELD_LOAD_OUTCOME.LAST_BATCH.eq(batch - 1))
        .fetchOptional(HELD_LOAD.LOADED_BY)
        .or(
            () ->
                sql.select(AUDIT_ENTRY.ACTOR)
                    .from(AUDIT_ENTRY)
                    .where(AUDIT_ENTRY.ACTION.eq("load"), AUDIT_ENTRY.SUBJECT.eq("batch/" + batch))
                    .orderBy(AUDIT_ENTRY.SEQ.desc())
                    .limit(1)
                    .fetchOptional(AUDIT_ENTRY.ACTOR));
  }

  /**
   * Of the batches that changed each review's proposal after its cut-off, by the review's label.
   */
  public Map<String, List<String>> ofLateInputs(Collection<String> reviews) {
    Field<Long> batch = DSL.field("({0} ->> 'batch')::bigint", Long.class, AUDIT_ENTRY.DETAIL);
    Map<String, List<String>> loaders = new HashMap<>();
    sql.select(AUDIT_ENTRY.SUBJECT, batch)
        .from(AUDIT_ENTRY)
        .where(AUDIT_ENTRY.ACTION.eq(RESELECT), AUDIT_ENTRY.SUBJECT.in(reviews))
        .orderBy(AUDIT_ENTRY.SEQ)
        .fetchGroups(AUDIT_ENTRY.SUBJECT, batch)
        .forEach((review, batches) -> loaders.put(review, ofEach(batches)));
    return loaders;
  }

  /** Of the prices, rates and events dated from one day to another, both included. */
  public List<String> ofMarketData(LocalDate from, LocalDate to) {
    return ofEach(
        sql.select(PRICE_DAY.BATCH_ID)
            .from(PRICE_DAY)
            .where(PRICE_DAY.DAY.between(from, to))
            .union(DSL.select(FX_RATE.BATCH_ID).from(FX_RATE).where(FX_RATE.DAY.between(from, to)))
            .union(
                DSL.select(CORPORATE_EVENT.BATCH_ID)
                    .from(CORPORATE_EVENT)
                    .where(CORPORATE_EVENT.DAY.between(from, to)))
            .fetch(PRICE_DAY.BATCH_ID));
  }

  private List<String> ofEach(List<Long> batches) {
    return batches.stream().flatMap(batch -> of(batch).stream()).distinct().toList();
  }
}

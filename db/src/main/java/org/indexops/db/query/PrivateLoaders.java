package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.PRIVATE_ASSET;
import static org.indexops.db.jooq.Tables.PRIVATE_VALUATION;

import java.time.LocalDate;
import java.util.List;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Who loaded the private assets' data that a quarter is the first to publish. */
public record PrivateLoaders(DSLContext sql) {
  /**
   * Of the valuations of the quarter, and of all data that came after the last publication.
   *
   * @param published the batch of the last publication; 0 if there is none
   * @param drafted the batch of the draft
   */
  public List<String> of(LocalDate quarterEnd, long published, long drafted) {
    Field<LocalDate> end = PRIVATE_VALUATION.PERIOD_END;
    List<String> batches =
        sql.select(PRIVATE_VALUATION.BATCH_ID)
            .from(PRIVATE_VALUATION)
            .where(
                PRIVATE_VALUATION.BATCH_ID.le(drafted),
                end.le(quarterEnd),
                PRIVATE_VALUATION
                    .BATCH_ID
                    .gt(published)
                    .or(end.ge(quarterEnd.plusDays(1).minusMonths(3))))
            .union(
                DSL.select(PRIVATE_ASSET.BATCH_ID)
                    .from(PRIVATE_ASSET)
                    .where(PRIVATE_ASSET.BATCH_ID.between(published + 1, drafted)))
            .fetch(row -> "batch/" + row.value1());
    return sql.selectDistinct(AUDIT_ENTRY.ACTOR)
        .from(AUDIT_ENTRY)
        .where(AUDIT_ENTRY.ACTION.eq("load"), AUDIT_ENTRY.SUBJECT.in(batches))
        .orderBy(AUDIT_ENTRY.ACTOR)
        .fetch(AUDIT_ENTRY.ACTOR);
  }
}

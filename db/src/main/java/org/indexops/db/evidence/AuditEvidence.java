package org.indexops.db.evidence;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.BATCH;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.OPERATOR_DECISION;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** What people loaded and decided. */
public record AuditEvidence(DSLContext sql) {
  /** One file of one batch. */
  public record Loaded(
      long batch,
      String source,
      Instant at,
      @Nullable String by,
      String file,
      String sha256,
      long rows) {}

  /** {@code arguments} is a JSON object. */
  public record Judged(
      Instant at, String actor, String verb, String arguments, String reason, String outcome) {}

  /** How often one person did one kind of thing. */
  public record Acted(String actor, String action, int times, Instant first, Instant last) {}

  public List<Loaded> files() {
    Map<String, String> loaders =
        sql.select(AUDIT_ENTRY.SUBJECT, AUDIT_ENTRY.ACTOR)
            .from(AUDIT_ENTRY)
            .where(AUDIT_ENTRY.ACTION.eq("load"))
            .fetchMap(AUDIT_ENTRY.SUBJECT, AUDIT_ENTRY.ACTOR);
    return sql.select(
            BATCH.BATCH_ID,
            BATCH.SOURCE,
            BATCH.LOADED_AT,
            BATCH_FILE.NAME,
            BATCH_FILE.SHA256,
            BATCH_FILE.ROW_COUNT)
        .from(BATCH)
        .join(BATCH_FILE)
        .on(BATCH_FILE.BATCH_ID.eq(BATCH.BATCH_ID))
        .orderBy(BATCH.BATCH_ID, BATCH_FILE.FILE_NO)
        .fetch(
            row ->
                new Loaded(
                    row.value1(),
                    row.value2(),
                    row.value3().toInstant(),
                    loaders.get("batch/" + row.value1()),
                    row.value4(),
                    row.value5(),
                    row.value6()));
  }

  /** Those about a family, and those about the whole store. */
  public List<Judged> decisions(IndexId family) {
    return sql.selectFrom(OPERATOR_DECISION)
        .where(
            OPERATOR_DECISION.FAMILY_ID.eq(family.value()).or(OPERATOR_DECISION.FAMILY_ID.isNull()))
        .orderBy(OPERATOR_DECISION.DECIDED_AT)
        .fetch(
            row ->
                new Judged(
                    row.getDecidedAt().toInstant(),
                    row.getActor(),
                    row.getVerb(),
                    row.getArguments().data(),
                    row.getReason(),
                    row.getOutcome()));
  }

  public List<Acted> people() {
    return sql.select(
            AUDIT_ENTRY.ACTOR,
            AUDIT_ENTRY.ACTION,
            DSL.count(),
            DSL.min(AUDIT_ENTRY.WRITTEN_AT),
            DSL.max(AUDIT_ENTRY.WRITTEN_AT))
        .from(AUDIT_ENTRY)
        .groupBy(AUDIT_ENTRY.ACTOR, AUDIT_ENTRY.ACTION)
        .orderBy(AUDIT_ENTRY.ACTOR, AUDIT_ENTRY.ACTION)
        .fetch(
            row ->
                new Acted(
                    row.value1(),
                    row.value2(),
                    row.value3(),
                    row.value4().toInstant(),
                    row.value5().toInstant()));
  }
}

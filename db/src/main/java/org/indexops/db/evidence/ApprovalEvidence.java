package org.indexops.db.evidence;

import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.CORRECTION;
import static org.indexops.db.jooq.Tables.DEFINITION_VERSION;
import static org.indexops.db.jooq.Tables.PRIVATE_PUBLICATION;
import static org.indexops.db.jooq.Tables.PROPOSAL;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** The approvals that people gave, read from the audit trail, and the files behind each. */
public record ApprovalEvidence(DSLContext sql) {
  /**
   * A decision's entry in the trail.
   *
   * @param cycle the label of what it is about
   * @param at on the service's clock, which in a rehearsal is not that of {@code writtenAt}
   */
  public record Decided(
      long entry,
      String hash,
      String action,
      String subject,
      String cycle,
      @Nullable Integer version,
      String actor,
      Instant at,
      Instant writtenAt,
      String reason,
      String outcome,
      @Nullable String packSha256) {}

  /** One file of one batch. */
  public record InputFile(
      long batch,
      String file,
      long rows,
      @Nullable String loadedBy,
      Instant loadedAt,
      String sha256) {}

  private static final Field<String> VERSION = detail("request,version");

  /** Decisions on a definition or on held rows name it in the request, and not in the subject. */
  private static final Field<String> CYCLE =
      DSL.when(
              AUDIT_ENTRY.ACTION.startsWith("decision.definition."),
              DSL.concat(
                  DSL.inline("definition/"),
                  detail("request,family"),
                  DSL.inline("/"),
                  DSL.coalesce(VERSION, DSL.inline(""))))
          .when(
              AUDIT_ENTRY.ACTION.startsWith("decision.rules."),
              DSL.concat(DSL.inline("rules/"), detail("request,batch")))
          .otherwise(AUDIT_ENTRY.SUBJECT);

  /** Newest first. */
  public List<Decided> withAction(Collection<String> actions) {
    return decided(AUDIT_ENTRY.ACTION.in(actions.stream().map(DSL::inline).toList()));
  }

  public Optional<Decided> find(long entry) {
    return decided(AUDIT_ENTRY.SEQ.eq(entry)).stream().findFirst();
  }

  /** Every decision about the same thing, this one too. Newest first. */
  public List<Decided> alongside(Decided approval) {
    // A definition may be submitted without naming its version, which the outcome then gives.
    return decided(AUDIT_ENTRY.SUBJECT.eq(approval.subject())).stream()
        .filter(
            other ->
                other.cycle().equals(approval.cycle())
                    || (approval.cycle().startsWith(other.cycle())
                        && other.outcome().contains(approval.cycle() + " ")))
        .toList();
  }

  /**
   * The last batch that the approved version was made from. What keeps no batch of its own rests on
   * all that was loaded before its approval.
   */
  public long lastBatch(Decided approval) {
    return batchOfVersion(approval)
        .or(
            () ->
                sql.select(AUDIT_ENTRY.SUBJECT)
                    .from(AUDIT_ENTRY)
                    .where(
                        AUDIT_ENTRY.ACTION.eq(DSL.inline("load")),
                        AUDIT_ENTRY.SEQ.lt(approval.entry()))
                    .orderBy(AUDIT_ENTRY.SEQ.desc())
                    .limit(1)
                    .fetchOptional(row -> Long.valueOf(row.value1().substring("batch/".length()))))
        .orElse(0L);
  }

  /** Newest first. */
  public List<InputFile> filesUpTo(long batch) {
    return new AuditEvidence(sql)
        .files().stream()
            .filter(file -> file.batch() <= batch)
            .sorted(Comparator.comparingLong(AuditEvidence.Loaded::batch).reversed())
            .map(
                file ->
                    new InputFile(
                        file.batch(),
                        file.file(),
                        file.rows(),
                        file.by(),
                        file.at(),
                        file.sha256()))
            .toList();
  }

  private Optional<Long> batchOfVersion(Decided approval) {
    String[] label = approval.cycle().split("/", 3);
    if (label.length < 3) {
      return Optional.empty();
    }
    String index = label[1];
    String period = label[2];
    Integer version = approval.version();
    return switch (label[0]) {
      case "review" ->
          batch(
              PROPOSAL,
              PROPOSAL.BATCH_ID,
              DSL.coalesce(PROPOSAL.SCHEDULED_BY, PROPOSAL.FAMILY_ID).eq(index),
              PROPOSAL.PERIOD.eq(period),
              PROPOSAL.VERSION.eq(version));
      case "private_quarter" ->
          batch(
              PRIVATE_PUBLICATION,
              PRIVATE_PUBLICATION.BATCH_ID,
              PRIVATE_PUBLICATION.FAMILY_ID.eq(index),
              PRIVATE_PUBLICATION.QUARTER.cast(String.class).equalIgnoreCase(period),
              PRIVATE_PUBLICATION.VERSION.eq(version));
      case "definition" ->
          batch(
              DEFINITION_VERSION,
              DEFINITION_VERSION.BATCH_ID,
              DEFINITION_VERSION.FAMILY_ID.eq(index),
              DEFINITION_VERSION.VERSION.eq(version));
      case "correction" ->
          batch(
              CORRECTION,
              CORRECTION.BATCH_ID,
              CORRECTION.FAMILY_ID.eq(index),
              CORRECTION.NUMBER.eq(Integer.valueOf(period)));
      default -> Optional.empty();
    };
  }

  private Optional<Long> batch(Table<?> table, Field<Long> batch, Condition... key) {
    return sql.select(batch).from(table).where(key).fetchOptional(batch);
  }

  private List<Decided> decided(Condition condition) {
    return sql.select(
            AUDIT_ENTRY.SEQ,
            AUDIT_ENTRY.HASH,
            AUDIT_ENTRY.ACTION,
            AUDIT_ENTRY.SUBJECT,
            CYCLE,
            VERSION.cast(Integer.class),
            AUDIT_ENTRY.ACTOR,
            detail("business_time"),
            AUDIT_ENTRY.WRITTEN_AT,
            detail("reason"),
            detail("outcome"),
            detail("pack_sha256"))
        .from(AUDIT_ENTRY)
        .where(condition, AUDIT_ENTRY.ACTION.startsWith("decision."))
        .orderBy(AUDIT_ENTRY.SEQ.desc())
        .fetch(
            row ->
                new Decided(
                    row.value1(),
                    row.value2(),
                    row.value3(),
                    row.value4(),
                    row.value5(),
                    row.value6(),
                    row.value7(),
                    row.value8() == null ? row.value9().toInstant() : Instant.parse(row.value8()),
                    row.value9().toInstant(),
                    row.value10(),
                    row.value11(),
                    row.value12()));
  }

  private static Field<String> detail(String path) {
    return DSL.field(
        "({0} #>> {1})", String.class, AUDIT_ENTRY.DETAIL, DSL.inline("{" + path + "}"));
  }
}

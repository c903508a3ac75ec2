package org.indexops.db.query;

import static org.indexops.db.jooq.Tables.ALERT;
import static org.indexops.db.jooq.Tables.AUDIT_ENTRY;
import static org.indexops.db.jooq.Tables.BATCH;
import static org.indexops.db.jooq.Tables.BATCH_FILE;
import static org.indexops.db.jooq.Tables.DECISION;
import static org.indexops.db.jooq.Tables.OPERATOR_DECISION;
import static org.indexops.db.jooq.Tables.PROPOSAL;
import static org.indexops.db.jooq.Tables.STEP;
import static org.indexops.db.jooq.Tables.WARNING;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.input.LoadedFile;
import org.indexops.db.warning.WarningFilter;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** What only the operations team may see. */
public record OperatorQueries(DSLContext sql) {
  private static final String ANNOUNCED = "announced";

  /** One file of one load. The open warnings are those of the whole load. */
  public record LoadLine(
      long batch,
      Instant loadedAt,
      String file,
      long rows,
      String source,
      String sha256,
      int openWarnings,
      @Nullable String loadedBy) {}

  /** A decision that was accepted. */
  public record DecisionLine(
      Instant decidedAt,
      String actor,
      String decision,
      @Nullable String indexId,
      String reason,
      String outcome) {}

  /** Something that the team was told. */
  public record AlertLine(
      Instant raisedAt, String state, @Nullable String indexId, String message) {}

  /** Something doubtful that did not stop a calculation. */
  public record WarningLine(LocalDate date, String kind, String subject, String message) {}

  /** What one review decided about a security. Its status is announced or confidential. */
  public record VerdictLine(
      String period,
      String indexId,
      String verdict,
      String reason,
      @Nullable Double figure,
      @Nullable Double threshold,
      String status) {
    public boolean hasBeenAnnounced() {
      return status.equals(ANNOUNCED);
    }
  }

  public RowSource<LoadLine> loads() {
    return new SqlListing<>(
        sql,
        LoadLine.class,
        DSL.select(
                BATCH.BATCH_ID,
                BATCH.LOADED_AT,
                BATCH_FILE.NAME,
                BATCH_FILE.ROW_COUNT,
                // Uploaded and named files pass through a temporary folder, whose path tells
                // nothing.
                DSL.when(
                        BATCH.SOURCE.likeRegex("/indexops-(upload|load)[^/]*$"),
                        DSL.coalesce(BATCH_FILE.PLACE, LoadedFile.UPLOAD))
                    .otherwise(BATCH.SOURCE),
                BATCH_FILE.SHA256,
                DSL.field(
                    DSL.selectCount()
                        .from(WARNING)
                        .where(
                            WARNING.BATCH_ID.eq(BATCH.BATCH_ID),
                            WarningFilter.ALL.open().condition())),
                DSL.field(
                    DSL.select(AUDIT_ENTRY.ACTOR)
                        .from(AUDIT_ENTRY)
                        .where(
                            AUDIT_ENTRY.SUBJECT.eq(
                                DSL.concat(
                                    DSL.inline("batch/"), BATCH.BATCH_ID.cast(String.class))),
                            AUDIT_ENTRY.ACTION.eq("load"))
                        .limit(1)))
            .from(BATCH)
            .join(BATCH_FILE)
            .on(BATCH_FILE.BATCH_ID.eq(BATCH.BATCH_ID)),
        List.of(0, 2));
  }

  public RowSource<DecisionLine> decisions() {
    return new SqlListing<>(
        sql,
        DecisionLine.class,
        DSL.select(
                OPERATOR_DECISION.DECIDED_AT,
                OPERATOR_DECISION.ACTOR,
                OPERATOR_DECISION.VERB,
                OPERATOR_DECISION.FAMILY_ID,
                OPERATOR_DECISION.REASON,
                OPERATOR_DECISION.OUTCOME)
            .from(OPERATOR_DECISION),
        List.of(0, 5));
  }

  public RowSource<AlertLine> alerts() {
    return new SqlListing<>(
        sql,
        AlertLine.class,
        DSL.select(ALERT.RAISED_AT, ALERT.KIND, ALERT.FAMILY_ID, ALERT.MESSAGE).from(ALERT),
        List.of(0, 3));
  }

  public RowSource<WarningLine> warnings(IndexId family, LocalDate from, LocalDate to) {
    return new SqlListing<>(
        sql,
        WarningLine.class,
        DSL.select(WARNING.BUSINESS_DATE, WARNING.KIND, WARNING.SUBJECT, WARNING.MESSAGE)
            .from(WARNING)
            .where(
                WARNING.FAMILY_ID.eq(family.value()),
                WARNING.BUSINESS_DATE.le(to),
                WARNING.BUSINESS_DATE.ge(from).or(WARNING.STANDING.isTrue())),
        List.of(0, 1, 2));
  }

  /** By each review's current version. */
  public RowSource<VerdictLine> verdicts(SecurityId security) {
    org.indexops.db.jooq.tables.Proposal later = PROPOSAL.as("later");
    return new SqlListing<>(
        sql,
        VerdictLine.class,
        DSL.select(
                PROPOSAL.PERIOD,
                DECISION.INDEX_ID,
                DECISION.VERDICT,
                DECISION.REASON,
                DECISION.FIGURE,
                DECISION.THRESHOLD,
                DSL.when(
                        DSL.exists(
                            DSL.selectOne()
                                .from(STEP)
                                .where(
                                    STEP.FAMILY_ID.eq(PROPOSAL.FAMILY_ID),
                                    STEP.KIND.eq(CycleKind.REVIEW.code()),
                                    STEP.PERIOD.eq(PROPOSAL.PERIOD),
                                    STEP.SCHEDULED_BY.isNotDistinctFrom(PROPOSAL.SCHEDULED_BY),
                                    STEP.NAME.eq(StepName.ANNOUNCE.code()))),
                        ANNOUNCED)
                    .otherwise("confidential"))
            .from(PROPOSAL)
            .join(DECISION)
            .on(DECISION.PROPOSAL_ID.eq(PROPOSAL.PROPOSAL_ID))
            .where(DECISION.SECURITY_ID.eq(security.value()))
            .andNotExists(
                DSL.selectOne()
                    .from(later)
                    .where(
                        later.FAMILY_ID.eq(PROPOSAL.FAMILY_ID),
                        later.PERIOD.eq(PROPOSAL.PERIOD),
                        later.SCHEDULED_BY.isNotDistinctFrom(PROPOSAL.SCHEDULED_BY),
                        later.VERSION.gt(PROPOSAL.VERSION))),
        List.of(0, 1));
  }
}

package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.APPLIED;
import static org.indexops.db.jooq.Tables.APPLIED_DECISION;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.AppliedDecisions;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The workings of what base dates and implementations carried out. The last word holds. */
public class AppliedDecisionStore {
  private final DSLContext sql;

  public AppliedDecisionStore(DSLContext sql) {
    this.sql = sql;
  }

  public void add(List<AppliedDecisions> all, long batch) {
    for (AppliedDecisions applied : all) {
      long id =
          sql.insertInto(APPLIED)
              .set(APPLIED.INDEX_ID, applied.index().value())
              .set(APPLIED.PERIOD, Objects.toString(applied.period(), null))
              .set(APPLIED.WEIGHTED_ON, applied.weightedOn())
              .set(APPLIED.BATCH_ID, batch)
              .returning()
              .fetchSingle()
              .getAppliedId();
      Copy.<Decision>into(APPLIED_DECISION)
          .column(APPLIED_DECISION.APPLIED_ID, decision -> id)
          .column(APPLIED_DECISION.SECURITY_ID, decision -> decision.security().value())
          .column(APPLIED_DECISION.VERDICT, decision -> decision.verdict().code())
          .column(APPLIED_DECISION.RULE, decision -> decision.reason().rule())
          .column(APPLIED_DECISION.REASON, decision -> decision.reason().text())
          .column(APPLIED_DECISION.FIGURE, decision -> decision.reason().figure())
          .column(APPLIED_DECISION.THRESHOLD, decision -> decision.reason().threshold())
          .column(APPLIED_DECISION.WORKINGS, decision -> WorkingsJson.write(decision.workings()))
          .write(sql, applied.decisions());
    }
  }

  /** Of a review that is implemented, or with no period of the base date. */
  public Optional<AppliedDecisions> find(IndexId index, @Nullable YearMonth period) {
    return sql.selectFrom(APPLIED)
        .where(
            APPLIED.INDEX_ID.eq(index.value()),
            period == null ? APPLIED.PERIOD.isNull() : APPLIED.PERIOD.eq(period.toString()))
        .orderBy(APPLIED.APPLIED_ID.desc())
        .limit(1)
        .fetchOptional(
            head ->
                new AppliedDecisions(
                    index, period, head.getWeightedOn(), decisions(head.getAppliedId())));
  }

  private List<Decision> decisions(long id) {
    return sql.selectFrom(APPLIED_DECISION)
        .where(APPLIED_DECISION.APPLIED_ID.eq(id))
        .fetch(
            row ->
                new Decision(
                    new SecurityId(row.getSecurityId()),
                    Coded.parse(Decision.Verdict.class, row.getVerdict()),
                    null,
                    new Reason(row.getRule(), row.getReason(), row.getFigure(), row.getThreshold()),
                    WorkingsJson.read(row.getWorkings())));
  }
}

package org.indexops.db.decision;

import static org.indexops.db.jooq.Tables.APPROVAL;

import java.util.List;
import org.indexops.calendars.cycle.Coded;
import org.jooq.DSLContext;

/** Who did what to each version of anything that needs approval. */
public record ApprovalStore(DSLContext sql) {
  /** What a person can do to a version. */
  public enum Act implements Coded {
    AMEND,
    SUBMIT,
    APPROVE,
    REJECT,
    /** Takes an approval back. */
    WITHDRAW
  }

  /** One act. */
  public record Signature(int version, Act act, String actor, String reason) {}

  public void add(String subject, Signature signature) {
    sql.insertInto(APPROVAL)
        .set(APPROVAL.SUBJECT, subject)
        .set(APPROVAL.VERSION, signature.version())
        .set(APPROVAL.ACT, signature.act().code())
        .set(APPROVAL.ACTOR, signature.actor())
        .set(APPROVAL.REASON, signature.reason())
        .execute();
  }

  /** Oldest first. */
  public List<Signature> of(String subject) {
    return sql.selectFrom(APPROVAL)
        .where(APPROVAL.SUBJECT.eq(subject))
        .orderBy(APPROVAL.APPROVAL_ID)
        .fetch(
            row ->
                new Signature(
                    row.getVersion(),
                    Coded.parse(Act.class, row.getAct()),
                    row.getActor(),
                    row.getReason()));
  }
}

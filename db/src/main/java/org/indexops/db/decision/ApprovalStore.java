package org.indexops.db.decision;

import static org.indexops.db.jooq.Tables.APPROVAL;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.ApprovalRecord;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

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
        .fetch(ApprovalStore::signature);
  }

  /** Oldest first. A subject that nobody has signed is left out. */
  public Map<String, List<Signature>> of(Collection<String> subjects) {
    return sql.selectFrom(APPROVAL)
        .where(APPROVAL.SUBJECT.eq(DSL.any(subjects.toArray(String[]::new))))
        .orderBy(APPROVAL.APPROVAL_ID)
        .fetchGroups(ApprovalRecord::getSubject, ApprovalStore::signature);
  }

  private static Signature signature(ApprovalRecord row) {
    return new Signature(
        row.getVersion(), Coded.parse(Act.class, row.getAct()), row.getActor(), row.getReason());
  }
}

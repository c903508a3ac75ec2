package org.indexops.db.decision;

import static org.indexops.db.jooq.Tables.JOINT_DECISION;

import java.util.List;
import org.jooq.DSLContext;

/** The decisions that take two people. */
public record JointDecisionStore(DSLContext sql) {
  /**
   * What one person has asked for.
   *
   * @param terms on which a second must agree
   * @param summary completes "asks to"
   */
  public record Asked(String subject, String terms, String summary, DecisionStore.Made decision) {}

  public void add(String subject, String decisionId, String terms, String summary, boolean agreed) {
    sql.insertInto(JOINT_DECISION)
        .set(JOINT_DECISION.SUBJECT, subject)
        .set(JOINT_DECISION.DECISION_ID, decisionId)
        .set(JOINT_DECISION.TERMS, terms)
        .set(JOINT_DECISION.SUMMARY, summary)
        .set(JOINT_DECISION.AGREED, agreed)
        .execute();
  }

  /** The last word on each subject, unless it was an agreement. */
  public List<Asked> unanswered() {
    return sql
        .select(JOINT_DECISION.fields())
        .distinctOn(JOINT_DECISION.SUBJECT)
        .from(JOINT_DECISION)
        .orderBy(JOINT_DECISION.SUBJECT, JOINT_DECISION.NUMBER.desc())
        .fetchInto(JOINT_DECISION)
        .stream()
        .filter(row -> !row.getAgreed())
        .map(
            row ->
                new Asked(
                    row.getSubject(),
                    row.getTerms(),
                    row.getSummary(),
                    new DecisionStore(sql).find(row.getDecisionId()).orElseThrow()))
        .toList();
  }
}

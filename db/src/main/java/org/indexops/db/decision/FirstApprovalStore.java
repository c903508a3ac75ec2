package org.indexops.db.decision;

import static org.indexops.db.jooq.Tables.FIRST_APPROVAL;

import java.util.Optional;
import org.indexops.db.jooq.tables.records.FirstApprovalRecord;
import org.jooq.DSLContext;

/** Approvals that wait for a second one of the same terms. */
public record FirstApprovalStore(DSLContext sql) {
  public void add(String subject, String terms, String actor) {
    sql.executeInsert(new FirstApprovalRecord(subject, terms, actor));
  }

  /** Who gave one. */
  public Optional<String> of(String subject, String terms) {
    return sql.select(FIRST_APPROVAL.ACTOR)
        .from(FIRST_APPROVAL)
        .where(FIRST_APPROVAL.SUBJECT.eq(subject), FIRST_APPROVAL.TERMS.eq(terms))
        .fetchOptional(FIRST_APPROVAL.ACTOR);
  }
}

package org.indexops.db.warning;

import static org.indexops.db.jooq.Tables.WARNING;
import static org.indexops.db.jooq.Tables.WARNING_ACKNOWLEDGEMENT;

import java.util.List;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Which decision acknowledged which warning. */
public record AcknowledgementStore(DSLContext sql) {
  /**
   * Returns the numbers of those that were open, in order. The decision must follow in the same
   * transaction.
   */
  public List<Long> add(String decisionId, WarningFilter which) {
    return sql
        .insertInto(
            WARNING_ACKNOWLEDGEMENT,
            WARNING_ACKNOWLEDGEMENT.WARNING_ID,
            WARNING_ACKNOWLEDGEMENT.DECISION_ID)
        .select(
            DSL.select(WARNING.WARNING_ID, DSL.val(decisionId))
                .from(WARNING)
                .where(which.open().condition()))
        .onConflictDoNothing()
        .returningResult(WARNING_ACKNOWLEDGEMENT.WARNING_ID)
        .fetch(WARNING_ACKNOWLEDGEMENT.WARNING_ID)
        .stream()
        .sorted()
        .toList();
  }
}

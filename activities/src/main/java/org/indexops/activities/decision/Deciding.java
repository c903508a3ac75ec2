package org.indexops.activities.decision;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.indexops.activities.agenda.Families;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.Database;
import org.indexops.workflows.decision.Instruction;
import org.jooq.DSLContext;

/**
 * The transaction in which one decision is checked and stored. It holds the lock of every family
 * that it may touch.
 */
public record Deciding(
    DSLContext sql,
    Database database,
    Families families,
    Announcer announcer,
    Instruction instruction) {
  public String actor() {
    return instruction.actor();
  }

  public String reason() {
    return instruction.reason();
  }

  public Instant now() {
    return families.clock().now(sql);
  }

  /**
   * The books of the family that the decision names, as they stand at this point of the
   * transaction.
   */
  public FamilyBooks books() {
    return families.open(sql, new IndexId(requireNonNull(instruction.family())));
  }
}

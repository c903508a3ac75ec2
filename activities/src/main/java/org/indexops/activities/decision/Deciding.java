package org.indexops.activities.decision;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import org.indexops.activities.agenda.Families;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.agenda.StepRunner;
import org.indexops.activities.notice.Announcer;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.Database;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.notice.NoticeStore;
import org.indexops.templates.Notice;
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

  /** Issues a notice with the decision itself, and enters it in the audit trail. */
  public void announce(FamilyBooks books, String name, LocalDate day, Notice notice) {
    StepResult issued =
        announcer.issue(books, new NoticeStore(sql).unusedName(books.id(), name), day, notice);
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                StepRunner.SYSTEM,
                instruction.verb().replace(' ', '.') + ".notice",
                books.id().value(),
                day,
                requireNonNull(issued.detail())));
  }
}

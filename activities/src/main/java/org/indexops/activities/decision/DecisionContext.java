package org.indexops.activities.decision;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.output.StepResult;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.classification.ConsultationStore;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.templates.Notice;
import org.indexops.workflows.decision.Instruction;
import org.jooq.DSLContext;

/**
 * The transaction in which one decision is checked and stored. It holds the lock of every family
 * that it may touch.
 */
public record DecisionContext(
    DSLContext sql,
    InputLoader loader,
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

  /** The family that the decision names, as it stands at this point of the transaction. */
  public FamilyContext context() {
    return families.open(sql, new IndexId(requireNonNull(instruction.family())));
  }

  public ConsultationStore consultations() {
    return new ConsultationStore(sql);
  }

  public DefinitionStore definitions() {
    return new DefinitionStore(sql);
  }

  /** Issues a notice with the decision itself, and enters it in the audit trail. */
  public void announce(FamilyContext context, String name, LocalDate day, Notice notice) {
    StepResult issued =
        announcer.issue(
            context, context.stores().notices().unusedName(context.id(), name), day, notice);
    new AuditTrail(sql)
        .append(
            new AuditEntry(
                AuditEntry.SYSTEM,
                instruction.verb().replace(' ', '.') + ".notice",
                context.id().value(),
                day,
                requireNonNull(issued.detail())));
  }
}

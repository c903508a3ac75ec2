package org.indexops.reports.summary;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.definition.DefinitionRecord;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.definition.DefinitionStore;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** One version of a family's definition: what it changes, from when, and who has signed it. */
public record DefinitionSummary(
    String family,
    int version,
    long batch,
    State state,
    @Nullable String waitingFor,
    @Nullable LocalDate effective,
    List<String> changes,
    List<ApprovalStore.Signature> signatures) {
  /** {@code REPLACED} was never approved: a later load or date took its place. */
  public enum State implements Coded {
    DRAFT,
    SUBMITTED,
    APPROVED,
    REJECTED,
    REPLACED
  }

  /** By family, oldest first. */
  public static List<DefinitionSummary> all(DSLContext sql) {
    return new DefinitionStore(sql)
        .all().stream()
            .filter(version -> !version.changes().isEmpty())
            .map(
                version -> {
                  DefinitionRecord file = new DefinitionRecord(sql, version);
                  Optional<String> whom = file.waitingFor();
                  State state =
                      switch (file.approval().state()) {
                        case APPROVED -> State.APPROVED;
                        case REJECTED -> State.REJECTED;
                        case DRAFT -> whom.isPresent() ? State.DRAFT : State.REPLACED;
                        case SUBMITTED -> whom.isPresent() ? State.SUBMITTED : State.REPLACED;
                      };
                  return new DefinitionSummary(
                      version.family().value(),
                      version.number(),
                      version.batch(),
                      state,
                      whom.orElse(null),
                      version.effective(),
                      version.changes(),
                      file.approval().signatures());
                })
            .toList();
  }
}

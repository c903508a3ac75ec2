package org.indexops.reports.status;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.FourEyes;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.definition.DefinitionVersion;
import org.jooq.DSLContext;

/** New families that await approval. They cannot be opened yet, so no schedule lists them. */
final class ProposedFamilies {
  private ProposedFamilies() {}

  static Stream<Status.FamilyStatus> in(DSLContext sql, List<IndexId> existing, Instant now) {
    DefinitionStore store = new DefinitionStore(sql);
    return store.all().stream()
        .map(DefinitionVersion::family)
        .distinct()
        .filter(family -> !existing.contains(family))
        .flatMap(family -> store.latest(family).stream())
        .filter(version -> !version.isApproved() && !version.changes().isEmpty())
        .flatMap(version -> waiting(sql, version, now).stream());
  }

  private static Optional<Status.FamilyStatus> waiting(
      DSLContext sql, DefinitionVersion version, Instant now) {
    FourEyes approval = new FourEyes(sql, version.label(), version.number());
    return approval
        .waitingFor()
        .filter(whom -> approval.state() != ApprovalState.REJECTED)
        .map(
            whom ->
                new Status.Item(
                    version.label(),
                    CycleKind.DEFINITION,
                    String.valueOf(version.number()),
                    StepName.ANNOUNCE,
                    LocalDate.ofInstant(now, ZoneOffset.UTC),
                    now,
                    null,
                    Status.State.WAITING,
                    "This new family waits for " + whom + ".",
                    approval.awaited()))
        .map(
            item ->
                new Status.FamilyStatus(version.family().value(), null, null, null, List.of(item)));
  }
}

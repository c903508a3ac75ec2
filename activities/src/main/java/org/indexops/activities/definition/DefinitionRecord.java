package org.indexops.activities.definition;

import java.util.Optional;
import org.indexops.activities.decision.FourEyes;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.definition.DefinitionVersion;
import org.jooq.DSLContext;

/** One version of a definition, with its approval. */
public record DefinitionRecord(DSLContext sql, DefinitionVersion version) {
  public FourEyes approval() {
    return new FourEyes(sql, version.label(), version.number());
  }

  /** Whoever loaded a proposal that this one builds on may not approve this one either. */
  void store(Optional<DefinitionVersion> buildsOn) {
    new DefinitionStore(sql).add(version);
    ApprovalStore signatures = new ApprovalStore(sql);
    buildsOn.stream()
        .flatMap(earlier -> signatures.of(earlier.label()).stream())
        .filter(signed -> signed.act() == ApprovalStore.Act.AMEND)
        .forEach(
            signed ->
                signatures.add(
                    version.label(),
                    new ApprovalStore.Signature(
                        version.number(), signed.act(), signed.actor(), signed.reason())));
  }

  /** Empty unless it is the family's latest version, and is neither approved nor rejected. */
  public Optional<String> waitingFor() {
    boolean open =
        !version.isApproved()
            && !version.changes().isEmpty()
            && new DefinitionStore(sql).latest(version.family()).equals(Optional.of(version));
    return open && approval().state() != ApprovalState.REJECTED
        ? approval().waitingFor()
        : Optional.empty();
  }
}

package org.indexops.activities.definition;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.activities.alert.Alerts;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.alert.Alert;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.definition.DefinitionVersion;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.yaml.DefinitionLines;
import org.indexops.intake.yaml.IndexesFile;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns the {@code indexes.yaml} of a load on a live store into versions that wait for approval.
 */
public record DefinitionProposals(DSLContext sql, long batch, String actor, Instant now) {
  /**
   * Returns what to tell whoever loaded it.
   *
   * @param listed the file's entries
   * @throws BadInputException if it makes a change that is not possible
   */
  public List<String> open(List<IndexDefinition> listed, DefinitionLines lines) {
    Map<IndexId, Family> approved = new HashMap<>();
    new DefinitionStore(sql)
        .histories(batch - 1)
        .forEach((root, history) -> approved.put(root, history.latest().family()));
    refuseTheImpossible(approved, listed, lines);
    return Family.of(listed).stream()
        .flatMap(family -> propose(approved.get(family.id()), family).stream())
        .toList();
  }

  private static void refuseTheImpossible(
      Map<IndexId, Family> approved, List<IndexDefinition> listed, DefinitionLines lines) {
    Map<IndexId, IndexDefinition> byId =
        listed.stream().collect(Collectors.toMap(IndexDefinition::id, index -> index));
    Set<IndexId> roots = Family.of(listed).stream().map(Family::id).collect(Collectors.toSet());
    Faults faults = new Faults();
    for (Family family : approved.values()) {
      if (family.indexes().stream().noneMatch(index -> byId.containsKey(index.id()))) {
        continue;
      }
      for (IndexDefinition was : family.indexes()) {
        IndexDefinition now = byId.get(was.id());
        if (now == null) {
          faults.add(
              Fault.inFile(
                  IndexesFile.NAME,
                  "expected %s with the rest of its family: an index cannot be ended"
                      .formatted(was.id())));
        } else {
          Difference.between(was, now).stream()
              .filter(change -> change.refusal() != null)
              .forEach(
                  change ->
                      faults.add(
                          new Fault(
                              IndexesFile.NAME,
                              lines.line(was.id(), change.key()),
                              change.key(),
                              change.now(),
                              "cannot change in %s, because %s"
                                  .formatted(was.id(), change.refusal()))));
        }
      }
      if (faults.isEmpty() && !roots.contains(family.id())) {
        faults.add(
            Fault.inFile(
                IndexesFile.NAME,
                "expected %s to go on leading its family; a new segment must start after it"
                    .formatted(family.id())));
      }
    }
    faults.throwIfAny();
  }

  private Optional<String> propose(@Nullable Family approved, Family loaded) {
    DefinitionStore store = new DefinitionStore(sql);
    Optional<DefinitionVersion> last = store.latest(loaded.id());
    Optional<DefinitionVersion> pending =
        last.filter(version -> !version.isApproved() && !version.changes().isEmpty());
    List<String> changes =
        Difference.inFamily(approved, loaded).stream().map(Difference::describe).toList();
    if (pending.map(version -> store.family(version).equals(loaded)).orElse(changes.isEmpty())) {
      return Optional.empty();
    }
    DefinitionVersion version =
        new DefinitionVersion(
            loaded.id(),
            last.map(DefinitionVersion::number).orElse(approved == null ? 0 : 1) + 1,
            batch,
            loaded.indexes().stream().map(IndexDefinition::id).toList(),
            changes,
            null,
            null);
    DefinitionRecord file = new DefinitionRecord(sql, version);
    file.store(pending);
    new ApprovalStore(sql)
        .add(
            version.label(),
            new ApprovalStore.Signature(
                version.number(), ApprovalStore.Act.AMEND, actor, "Loaded in batch " + batch));
    new AuditTrail(sql)
        .append(new AuditEntry(actor, "definition.propose", version.label(), null, version));
    if (changes.isEmpty()) {
      return Optional.of(
          "%s is withdrawn: the file is as approved again."
              .formatted(pending.orElseThrow().label()));
    }
    String note =
        "%s is not in force until it is submitted and approved. %s."
            .formatted(version.label(), String.join("; ", changes));
    Alerts.raise(
        sql, new Alert(loaded.id(), Alert.Kind.NEEDS_DECISION, version.label(), note, now));
    return Optional.of(note);
  }
}

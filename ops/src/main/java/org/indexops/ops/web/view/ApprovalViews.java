package org.indexops.ops.web.view;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.db.access.Role;
import org.indexops.db.evidence.ApprovalEvidence;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Linked;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.jspecify.annotations.Nullable;

/** The approvals that people gave, and the files behind each. */
public record ApprovalViews(FamilyLookup lookup) {
  /** One approval. {@code entry} is its number in the audit trail. */
  public record ApprovalLine(
      long entry,
      String approval,
      @Nullable Integer version,
      String approver,
      Instant approvedAt,
      String reason)
      implements Linked {
    @Override
    public Optional<String> linkOf(String column) {
      return column.equals("approval") ? Optional.of("/approvals/" + entry) : Optional.empty();
    }
  }

  List<TableView<?>> all() {
    return List.of(list(), files());
  }

  public TableView<ApprovalLine> list() {
    return new TableView<>(
        "/approvals",
        Role.OPERATOR,
        "Every approval that a person gave.",
        List.of(
            Param.query("subject", String.class, "How its label begins, such as review/WORLD.")),
        ApprovalLine.class,
        request ->
            new MemoryListing<>(
                ApprovalLine.class,
                evidence().withAction(actions()).stream()
                    .filter(given -> given.cycle().startsWith(request.query("subject").orElse("")))
                    .map(
                        given ->
                            new ApprovalLine(
                                given.entry(),
                                CycleWords.of(given.cycle()),
                                given.version(),
                                given.actor(),
                                given.at(),
                                given.reason()))
                    .toList()));
  }

  public TableView<ApprovalEvidence.InputFile> files() {
    return new TableView<>(
        "/approvals/{entry}/files",
        Role.OPERATOR,
        "The files that had been loaded when the approved version was made.",
        List.of(),
        ApprovalEvidence.InputFile.class,
        request ->
            new MemoryListing<>(
                ApprovalEvidence.InputFile.class,
                evidence().filesUpTo(evidence().lastBatch(named(request)))));
  }

  public ApprovalEvidence.Decided named(Request request) {
    String entry = request.path("entry");
    return Optional.of(entry)
        .filter(given -> given.matches("\\d{1,18}"))
        .flatMap(given -> evidence().find(Long.parseLong(given)))
        .filter(found -> actions().contains(found.action()))
        .orElseThrow(() -> Problem.notFound("approval in audit entry " + entry));
  }

  public ApprovalEvidence evidence() {
    return new ApprovalEvidence(lookup.sql());
  }

  private static List<String> actions() {
    return DecisionTypes.all().stream()
        .map(DecisionType::name)
        .filter(
            name -> name.matches(".*approve.*|correction decide|freeze confirm|market conclude"))
        .map(name -> "decision." + name.replace(' ', '.'))
        .toList();
  }
}

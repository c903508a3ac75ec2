package org.indexops.reports.export;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyStores;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;

/**
 * One index's decisions as people are shown them. A rulebook's weights are those at the cut-off's
 * prices until the review is implemented, and then those that it gave.
 *
 * @param weightedOn the close at whose prices the weights hold
 */
public record ShownDecisions(LocalDate weightedOn, List<Decision> decisions) {
  public static ShownDecisions of(FamilyStores stores, Proposal proposal, IndexId index) {
    List<Decision> proposed = proposal.of(index);
    return Optional.of(proposed)
        .filter(all -> all.stream().anyMatch(decision -> decision.workings() != null))
        .flatMap(all -> stores.appliedDecisions().find(index, proposal.dates().period()))
        .map(applied -> new ShownDecisions(applied.weightedOn(), applied.over(proposed)))
        .orElse(proposed(proposal, index));
  }

  public static ShownDecisions proposed(Proposal proposal, IndexId index) {
    return new ShownDecisions(proposal.dates().cutOff(), proposal.of(index));
  }

  /** How an index defined by rules chose its first members. Empty for any other. */
  public static Optional<ShownDecisions> first(FamilyStores stores, IndexDefinition index) {
    return index.methodology().has(MethodologyId.Trait.FOLLOWS_A_RULEBOOK)
        ? stores
            .appliedDecisions()
            .find(index.id(), null)
            .map(applied -> new ShownDecisions(applied.weightedOn(), applied.decisions()))
        : Optional.empty();
  }

  public Optional<Decision> about(SecurityId security) {
    return decisions.stream().filter(decision -> decision.security().equals(security)).findFirst();
  }
}

package org.indexops.calculation.gimi;

import java.util.List;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;

/** A member that a review moves from one size segment to another. */
public record Migration(SecurityId security, Size from, Size to) {
  /**
   * Across the whole universe, whichever segments are published. None unless the root is a GIMI
   * index.
   */
  public static List<Migration> of(Proposal proposal, FamilyState state, Family family) {
    Segment root = family.root().segment();
    if (root == null) {
      return List.of();
    }
    Memory planned = PlannedSizes.amended(proposal.memory(), proposal.of(family.id()), root);
    return state.memory(family).slots().entrySet().stream()
        .map(
            slot ->
                new Migration(
                    slot.getKey(), slot.getValue().held(), planned.slot(slot.getKey()).held()))
        .filter(
            move -> move.from() != move.to() && move.from() != Size.OUT && move.to() != Size.OUT)
        .toList();
  }
}

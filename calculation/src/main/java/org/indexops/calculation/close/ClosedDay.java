package org.indexops.calculation.close;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.review.AppliedDecisions;

/**
 * One day's results.
 *
 * @param altersMembers an index was launched, or gained, lost or was promised a member
 * @param wildMoves those beyond {@code price_move_hold_factor}, and those at odds with a split
 * @param launched how the indexes defined by rules that start today chose their members
 */
public record ClosedDay(
    LocalDate date,
    List<Level> levels,
    List<Change> changes,
    boolean altersMembers,
    List<Warning> warnings,
    List<PriceMove> wildMoves,
    List<AppliedDecisions> launched) {
  public ClosedDay(
      LocalDate date,
      List<Level> levels,
      List<Change> changes,
      boolean altersMembers,
      List<Warning> warnings,
      List<PriceMove> wildMoves) {
    this(date, levels, changes, altersMembers, warnings, wildMoves, List.of());
  }
}

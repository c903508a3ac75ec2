package org.indexops.calculation.close;

import org.indexops.calculation.holding.Change;
import org.indexops.calculation.levels.Level;
import java.util.List;
import java.time.LocalDate;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.holding.Warning;

/**
 * One day's results.
 *
 * @param altersMembers an index was launched, or gained or lost a member
 * @param wildMoves those beyond {@code price_move_hold_factor}
 */
public record ClosedDay(LocalDate date, List<Level> levels, List<Change> changes, boolean altersMembers, List<Warning> warnings, List<PriceMove> wildMoves) {}

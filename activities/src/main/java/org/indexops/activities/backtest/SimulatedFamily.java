package org.indexops.activities.backtest;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.db.schedule.Stop;

/**
 * A family as a back-test left it.
 *
 * @param stop that it reached the last day, or why it did not
 */
public record SimulatedFamily(
    FamilyView view, InMemoryStores results, Stop stop, List<Rebalance> rebalances) {
  /** A review, or a postponed part of one, with the snapshots on either side of it. */
  public record Rebalance(LocalDate day, long before, long after) {}
}

package org.indexops.activities.backtest;

import org.indexops.activities.family.FamilyView;
import org.indexops.db.schedule.Stop;

/**
 * A family as a back-test left it.
 *
 * @param stop that it reached the last day, or why it did not
 */
public record SimulatedFamily(FamilyView view, InMemoryStores results, Stop stop) {}

package org.indexops.activities.agenda;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.indexops.activities.intake.Published;
import org.indexops.calculation.index.IndexId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.review.ProposalStore;
import org.jooq.DSLContext;

/** Tells a load how far each family's results have gone. */
public final class Frontiers implements Published {
  @Override
  public Map<IndexId, Frontier> frontiers(DSLContext transaction) {
    Map<IndexId, Frontier> frontiers = new HashMap<>();
    new SnapshotStore(transaction)
        .lastDays()
        .forEach(
            (family, closed) ->
                frontiers.put(
                    family,
                    new Frontier(
                        closed,
                        new ProposalStore(transaction)
                            .reviews(family).stream()
                                .map(ReviewDates::implement)
                                .max(Comparator.naturalOrder())
                                .orElse(null))));
    return frontiers;
  }
}

package org.indexops.reports.replay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.Proposal;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.holding.SnapshotStore;

/**
 * A review's selection made again, on the inputs, holdings and definition that its latest version
 * saw.
 */
public record Reselection(FamilyView then, FamilyState atCutOff, Proposal stored) {
  public static Reselection of(FamilyView context, ReviewId review) {
    Proposal stored = context.proposal(review);
    Provenance.Seen seen = new Provenance(context.sql(), context.id()).byProposal(review);
    LocalDate cutOff = stored.dates().cutOff();
    FamilyView then = context.asOf(seen.batch()).on(cutOff);
    SnapshotStore snapshots = context.stores().snapshots();
    return new Reselection(
        then,
        snapshots.read(
            then.facts().family(),
            requireNonNull(snapshots.closing(context.id(), seen.lastSnapshot()).get(cutOff))),
        stored);
  }

  public Proposal amended() {
    return then.review(atCutOff)
        .propose(selected(), then.stores().amendments().of(then.id(), stored.id()));
  }

  public Proposal byRulesAlone() {
    return then.review(atCutOff).propose(selected(), List.of());
  }

  private ScheduledReview selected() {
    return new ScheduledReview(stored.index(), stored.dates());
  }
}

package org.indexops.activities.replay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.review.Proposal;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.db.review.AmendmentStore;

/**
 * A review's selection made again, on the inputs, holdings and definition that its latest version
 * saw.
 */
public record Reselection(FamilyBooks then, FamilyState atCutOff, Proposal stored) {
  public static Reselection of(FamilyBooks books, YearMonth period) {
    Proposal stored = books.proposal(period);
    Provenance.Seen seen = new Provenance(books.sql(), books.id()).byProposal(period);
    LocalDate cutOff = stored.dates().cutOff();
    FamilyBooks then = books.asOf(seen.batch()).on(cutOff);
    SnapshotStore snapshots = new SnapshotStore(books.sql());
    return new Reselection(
        then,
        snapshots.read(
            then.facts().family(),
            requireNonNull(snapshots.closing(books.id(), seen.lastSnapshot()).get(cutOff))),
        stored);
  }

  public Proposal amended() {
    return then.review(atCutOff)
        .propose(
            stored.dates(), new AmendmentStore(then.sql()).of(then.id(), stored.dates().period()));
  }

  public Proposal byRulesAlone() {
    return then.review(atCutOff).propose(stored.dates());
  }
}

package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.agenda.Step;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.holding.SnapshotStore;
import org.indexops.templates.ReviewNotice;

/**
 * What a review's current version would do at one close's prices, and its notice as that would
 * read.
 */
public record ReviewPreview(LocalDate pricedOn, List<ProForma> indexes, ReviewNotice notice) {
  /** The last close, or for an announced review the last before its announcement. */
  public static LocalDate pricingDay(ReviewFile review) {
    FamilyBooks books = review.books();
    return review
        .announced()
        .map(day -> new SnapshotStore(books.sql()).closing(books.id()).lowerKey(day))
        .orElseGet(books::lastClosed);
  }

  /**
   * The review must be past its cut-off. Once it is announced, this takes the inputs and holdings
   * that its notice saw, whatever has been corrected since.
   */
  public static ReviewPreview of(ReviewFile file) {
    FamilyBooks books = file.books();
    SnapshotStore snapshots = new SnapshotStore(books.sql());
    Step announcement =
        books
            .done()
            .get(new Step.Key(CycleKind.REVIEW, file.period().toString(), null, StepName.ANNOUNCE));
    if (announcement == null) {
      return of(file, books, snapshots.after(books.facts().family(), books.lastClosed()));
    }
    Provenance provenance = new Provenance(books.sql(), books.id());
    Provenance.Seen seen = provenance.byStep(announcement);
    Provenance.Taken priced =
        provenance.snapshots().stream()
            .filter(snapshot -> snapshot.id() <= seen.lastSnapshot())
            .reduce((earlier, later) -> later)
            .orElseThrow();
    FamilyBooks then = books.asOf(seen.batch()).on(priced.date());
    return of(file, then, snapshots.read(then.facts().family(), priced.id()));
  }

  private static ReviewPreview of(ReviewFile file, FamilyBooks books, FamilyState state) {
    FamilyReview review = books.review(state);
    Proposal proposal = books.proposal(file.period());
    ReviewDates dates = file.dates();
    return new ReviewPreview(
        state.date(),
        review.preview(proposal),
        new ReviewNotices(review, new Labels(books.facts(), dates.announce()))
            .notice(proposal, dates.implement()));
  }
}

package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.List;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calendars.cycle.ReviewDates;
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

  /** The review must be past its cut-off. */
  public static ReviewPreview of(ReviewFile file) {
    FamilyBooks books = file.books();
    LocalDate day = pricingDay(file);
    FamilyReview review =
        books.review(new SnapshotStore(books.sql()).after(books.facts().family(), day));
    Proposal proposal = books.proposal(file.period());
    ReviewDates dates = file.dates();
    return new ReviewPreview(
        day,
        review.preview(proposal),
        new ReviewNotices(review, new Labels(books.facts(), dates.announce()))
            .notice(proposal, dates.implement()));
  }
}

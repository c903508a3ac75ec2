package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Objects;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.jspecify.annotations.Nullable;

/** A review, or a closed market's part of one, and the close at which it is to take effect. */
public record PendingReview(
    Implementation part, LocalDate close, boolean announced, boolean postponed) {
  /** One that no closed market has put off. */
  public PendingReview(Implementation part, LocalDate close, boolean announced) {
    this(part, close, announced, false);
  }

  /** In every market. {@code announced} is null until it is. */
  public static PendingReview whole(
      Proposal proposal, @Nullable LocalDate announced, LocalDate close) {
    LocalDate day = Objects.requireNonNullElse(announced, proposal.dates().announce());
    return new PendingReview(
        new Implementation(proposal, day, security -> true, true), close, announced != null);
  }

  /** The later of two parts of one review, or both together if they share a close. */
  public PendingReview andThen(PendingReview next) {
    if (next.close().isAfter(close)) {
      return next;
    }
    return new PendingReview(
        new Implementation(
            part.proposal(), part.announced(), part.due().or(next.part().due()), true),
        close,
        announced,
        postponed);
  }

  public ReviewId id() {
    return part.proposal().id();
  }

  /**
   * As they take effect: at one close postponed parts go first, and a parent's before its child's.
   */
  public static Comparator<PendingReview> order(Lineage lineage) {
    return Comparator.comparing(PendingReview::close)
        .thenComparing(review -> !review.postponed())
        .thenComparingInt(review -> lineage.generationOf(review.id()))
        .thenComparing(PendingReview::id);
  }

  public YearMonth period() {
    return part.proposal().dates().period();
  }
}

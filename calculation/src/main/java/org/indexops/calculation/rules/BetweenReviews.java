package org.indexops.calculation.rules;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.ExDate;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Workings.Sizing;
import org.indexops.calculation.security.SecurityId;

/**
 * Takes an index that holds target weights through corporate events. A member's index shares follow
 * the capitalisation that weights it, and no other change in its shares or FIF.
 */
public record BetweenReviews(Sizing sizing) {
  /** For an index that is not weighted by a capitalisation. */
  public static final BetweenReviews KEEPING_WEIGHTS = new BetweenReviews(Sizing.NONE);

  public void applyExDates(IndexDay index, List<ExDate> exDates) {
    applyExDates(index, exDates, Cause.EVENT);
  }

  void applyExDates(IndexDay index, List<ExDate> exDates, Cause cause) {
    for (ExDate exDate : exDates) {
      exDate.scaleShares(index.book(), cause);
      if (sizing == Sizing.NONE && exDate.shares() != 1) {
        double kept = ExDay.keptShares(ExDay.sequence(exDate.events(), exDate.close()));
        scaleFactor(index.book(), exDate.security(), kept / exDate.shares());
      }
    }
  }

  /** The spin-offs, deletions, takeovers and share issues of this close. */
  public void applyEvents(IndexDay index) {
    SpunOffCompanies.admit(index, security -> Optional.empty());
    revising(index, () -> ClosingEvents.apply(index));
  }

  /** Makes some changes, and offsets those of shares and FIFs that must not move a weight. */
  public void revising(IndexDay index, Runnable changes) {
    int made = index.book().changes().size();
    changes.run();
    List<Change> all = index.book().changes();
    for (Change change : all.subList(made, all.size())) {
      Double before = change.before();
      Double after = change.after();
      if (before != null && after != null && before > 0 && after > 0 && offsets(change.kind())) {
        scaleFactor(index.book(), change.security(), before / after);
      }
    }
  }

  private boolean offsets(Change.Kind kind) {
    return switch (sizing) {
      case FLOAT_CAP -> false;
      case FULL_CAP -> kind == Change.Kind.FIF;
      case NONE -> true;
    };
  }

  private static void scaleFactor(IndexBook book, SecurityId security, double by) {
    book.find(security)
        .ifPresent(
            held -> book.place(new Holding(security, held.terms(), held.cappingFactor() * by)));
  }
}

package org.indexops.intake;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** How far each family's results have gone, which a later load must not contradict. */
@FunctionalInterface
public interface Published {
  Published NOTHING = transaction -> Map.of();

  /**
   * One family's progress.
   *
   * @param lastClose the last day that has been closed
   * @param lastReview the latest implementation day of any of the root's reviews already announced
   * @param gicsAnnouncedUntil the last close, or the day of a later GICS announcement
   * @param announced the reviews that are, those of derived indexes too
   */
  record Progress(
      LocalDate lastClose,
      @Nullable LocalDate lastReview,
      LocalDate gicsAnnouncedUntil,
      Set<ReviewId> announced) {
    public Progress(LocalDate lastClose, @Nullable LocalDate lastReview) {
      this(lastClose, lastReview, lastClose, Set.of());
    }

    public boolean isAnnounced(ScheduledReview review) {
      return review.id().isFamilyWide()
          ? lastReview != null && !review.dates().implement().isAfter(lastReview)
          : announced.contains(review.id());
    }

    /** The last day whose members are already decided. */
    public LocalDate decidedUntil() {
      return lastReview != null && lastReview.isAfter(lastClose) ? lastReview : lastClose;
    }
  }

  /** By root index, read in the load's transaction. A family that has closed no day is left out. */
  Map<IndexId, Progress> progressByFamily(DSLContext transaction);

  /** In a live store, a definition that is loaded is only proposed. */
  default boolean isLive(DSLContext transaction) {
    return false;
  }
}

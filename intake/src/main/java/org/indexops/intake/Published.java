package org.indexops.intake;

import java.time.LocalDate;
import java.util.Map;
import org.indexops.calculation.index.IndexId;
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
   * @param lastReview the latest implementation day of any review already announced
   * @param gicsAnnouncedUntil the last close, or the day of a later GICS announcement
   */
  record Progress(
      LocalDate lastClose, @Nullable LocalDate lastReview, LocalDate gicsAnnouncedUntil) {
    public Progress(LocalDate lastClose, @Nullable LocalDate lastReview) {
      this(lastClose, lastReview, lastClose);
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

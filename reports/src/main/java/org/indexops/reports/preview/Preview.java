package org.indexops.reports.preview;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.activities.review.NearThreshold;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.jspecify.annotations.Nullable;

/**
 * What a review would decide.
 *
 * @param asOf the last day whose prices were used
 * @param files those that were read on top of the store
 * @param notes what was assumed, and what the files or the rules warn of
 * @param since the day of the preview that {@code differences} are from; absent if there is none
 */
public record Preview(
    String review,
    String name,
    LocalDate asOf,
    LocalDate cutOff,
    LocalDate announce,
    LocalDate implement,
    long batch,
    List<String> files,
    List<String> notes,
    List<Totals> totals,
    List<ReviewChanges.Line> changes,
    List<NearThreshold> nearest,
    @Nullable LocalDate since,
    List<ReviewHistory.Difference> differences,
    List<Check> checklist) {
  /**
   * What to preview.
   *
   * @param asOf leaves out all later data. Without it, all that is loaded counts
   * @param with a folder of input files to read on top of the store
   * @param nearest how many names to give from each side of a threshold
   */
  public record Request(
      String index,
      YearMonth period,
      @Nullable LocalDate asOf,
      @Nullable LocalDate since,
      @Nullable Path with,
      int nearest) {}

  /** One index's part. The turnover is one way. */
  public record Totals(
      String indexId,
      int before,
      int additions,
      int deletions,
      int updates,
      int after,
      double turnover) {}

  /**
   * One line of the checklist. {@code applies} is false if no rule of this review reads such data.
   */
  public record Check(String check, String title, boolean applies, List<Finding> findings) {}

  /** {@code subject} is a security, a currency or a market. */
  public record Finding(String subject, String text) {}
}

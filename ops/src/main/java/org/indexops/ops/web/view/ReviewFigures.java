package org.indexops.ops.web.view;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.activities.review.ReviewChanges;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.reports.summary.ReviewSuggestions;

/** Sets a review's preview out as rows. */
final class ReviewFigures {
  private ReviewFigures() {}

  static ReviewViews.Worked of(ReviewRecord review) {
    ReviewPreview preview = ReviewPreview.of(review);
    LocalDate cutOff = review.dates().cutOff();
    Function<SecurityId, SecurityRow> describe =
        security -> review.context().facts().describe(security, cutOff);
    List<ReviewViews.ChangeLine> changes =
        ReviewChanges.of(review)
            .lines(preview.indexes(), new ReviewHistory(review).lines())
            .stream()
            .map(
                line ->
                    new ReviewViews.ChangeLine(
                        line.indexId(),
                        line.change(),
                        line.securityId(),
                        line.name(),
                        line.country(),
                        line.weightBefore(),
                        line.weightAfter(),
                        ReviewChanges.inWords(line)))
            .toList();
    List<ReviewViews.WeightLine> weights =
        preview.indexes().stream()
            .flatMap(
                index ->
                    Stream.concat(index.before().keySet().stream(), index.after().keySet().stream())
                        .distinct()
                        .map(
                            security -> {
                              double before = index.before().getOrDefault(security, 0.0);
                              double after = index.after().getOrDefault(security, 0.0);
                              return new ReviewViews.WeightLine(
                                  index.index().id().value(),
                                  security.value(),
                                  describe.apply(security).name(),
                                  before,
                                  after,
                                  after - before,
                                  requireNonNull(preview.targets().get(index.index().id()))
                                      .targets()
                                      .get(security));
                            }))
            .sorted(Comparator.comparingDouble(line -> -Math.abs(line.weightChange())))
            .toList();
    List<ReviewViews.Totals> totals =
        preview.indexes().stream()
            .map(
                index ->
                    new ReviewViews.Totals(
                        index.index().id().value(),
                        index.before().size(),
                        index.additions().size(),
                        index.deletions().size(),
                        index.after().size(),
                        index.oneWayTurnover(),
                        requireNonNull(preview.targets().get(index.index().id())).status().code()))
            .toList();
    return new ReviewViews.Worked(preview, totals, changes, weights, ReviewSuggestions.of(review));
  }
}

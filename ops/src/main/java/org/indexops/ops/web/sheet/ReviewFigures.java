package org.indexops.ops.web.sheet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.review.ReviewFile;
import org.indexops.activities.review.ReviewPreview;
import org.indexops.activities.review.ReviewSheet;
import org.indexops.activities.review.ReviewSuggestions;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;

/** Sets a review's preview out as rows. */
final class ReviewFigures {
  private ReviewFigures() {}

  static ReviewSheets.Worked of(ReviewFile review) {
    ReviewPreview preview = ReviewPreview.of(review);
    LocalDate cutOff = review.dates().cutOff();
    Function<SecurityId, SecurityRow> describe =
        security -> review.books().facts().describe(security, cutOff);
    Map<String, ProForma> byIndex =
        preview.indexes().stream()
            .collect(Collectors.toMap(index -> index.index().id().value(), index -> index));
    List<ReviewSheets.ChangeLine> changes =
        ReviewSheet.lines(review, preview.indexes()).stream()
            .map(
                line -> {
                  SecurityId security = new SecurityId(line.security());
                  Optional<ProForma> index = Optional.ofNullable(byIndex.get(line.index()));
                  return new ReviewSheets.ChangeLine(
                      line.index(),
                      line.verdict().code(),
                      line.security(),
                      line.name(),
                      describe.apply(security).country().code(),
                      index.map(found -> found.before().get(security)).orElse(null),
                      index.map(found -> found.after().get(security)).orElse(null),
                      line.reason());
                })
            .sorted(
                Comparator.comparing(ReviewSheets.ChangeLine::indexId)
                    .thenComparing(ReviewSheets.ChangeLine::change))
            .toList();
    List<ReviewSheets.WeightLine> weights =
        preview.indexes().stream()
            .flatMap(
                index ->
                    Stream.concat(index.before().keySet().stream(), index.after().keySet().stream())
                        .distinct()
                        .map(
                            security -> {
                              double before = index.before().getOrDefault(security, 0.0);
                              double after = index.after().getOrDefault(security, 0.0);
                              return new ReviewSheets.WeightLine(
                                  index.index().id().value(),
                                  security.value(),
                                  describe.apply(security).name(),
                                  before,
                                  after,
                                  after - before);
                            }))
            .sorted(Comparator.comparingDouble(line -> -Math.abs(line.weightChange())))
            .toList();
    List<ReviewSheets.Totals> totals =
        preview.indexes().stream()
            .map(
                index ->
                    new ReviewSheets.Totals(
                        index.index().id().value(),
                        index.before().size(),
                        index.additions().size(),
                        index.deletions().size(),
                        index.after().size(),
                        index.oneWayTurnover()))
            .toList();
    return new ReviewSheets.Worked(preview, totals, changes, weights, ReviewSuggestions.of(review));
  }
}

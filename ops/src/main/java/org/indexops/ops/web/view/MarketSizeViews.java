package org.indexops.ops.web.view;

import java.util.List;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.db.access.Role;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;

/** How a GIMI review sized each market. */
public record MarketSizeViews(ReviewViews reviews) {
  /**
   * One segment of one market. Sizes are company full caps in US dollars. The coverage is a
   * fraction: that of the largest {@code companiesAfter}, before buffers and final tests.
   */
  public record SegmentLine(
      String market,
      String segment,
      double minimumSize,
      double reference,
      double rangeLow,
      double rangeHigh,
      int companiesBefore,
      int companiesAfter,
      double cutoff,
      double cumulativeCoverage,
      String reason) {}

  /** None before the cut-off, or for another methodology. */
  public static List<MarketSizing> of(ReviewRecord review) {
    return review.version() == 0 || review.id().index() != null
        ? List.of()
        : review.proposal().memory().sizing();
  }

  public TableView<SegmentLine> markets() {
    return new TableView<>(
        "/reviews/{index}/{period}/markets",
        Role.OPERATOR,
        "Each GIMI market's references, ranges, numbers of companies, cutoffs and coverage.",
        List.of(),
        SegmentLine.class,
        request ->
            new MemoryListing<>(
                SegmentLine.class,
                of(reviews.file(request)).stream()
                    .flatMap(market -> market.segments().stream().map(at -> line(market, at)))
                    .toList()));
  }

  private static SegmentLine line(MarketSizing market, MarketSizing.SegmentSizing at) {
    return new SegmentLine(
        market.market(),
        at.segment().code(),
        market.minimumSize(),
        at.reference(),
        at.rangeLow(),
        at.rangeHigh(),
        at.companiesBefore(),
        at.companiesAfter(),
        at.cutoff(),
        at.coverage(),
        at.basis());
  }
}

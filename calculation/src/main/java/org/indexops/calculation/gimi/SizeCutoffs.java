package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Segment;
import org.jspecify.annotations.Nullable;

/**
 * Edition 2010's numbers of companies and cutoffs, which balance a market's coverage against the
 * global size range at once.
 */
record SizeCutoffs(MarketUniverse market) {
  SegmentCounts first() {
    double reference = market.range(Segment.IMI).reference();
    return SegmentCounts.nested(
        segment ->
            segment == Segment.IMI
                ? new SegmentCount(
                    market.ranking().countFrom(reference),
                    reference,
                    "Every company from the reference up")
                : fitted(segment, null));
  }

  SegmentCounts semiAnnual() {
    return SegmentCounts.nested(segment -> fitted(segment, market.was(segment)));
  }

  SegmentCounts quarterly() {
    return SegmentCounts.of(
        segment -> {
          Memory.Cutoff was = market.was(segment);
          double size = market.ranking().capAt(was.companies());
          return new SegmentCount(
              was.companies(), size == 0 ? was.size() : size, "Kept at a quarterly review");
        });
  }

  /**
   * Moves the number by the fewest companies, size before coverage. The range admits any number
   * that takes every company above it and none below it. The company that reaches the target always
   * counts as within the band, even if it carries coverage beyond.
   */
  private SegmentCount fitted(Segment segment, Memory.@Nullable Cutoff was) {
    Ranking ranking = market.ranking();
    SizeRange range = market.range(segment);
    CoverageBand band = CoverageBand.ofMarket(segment, market.limits());
    int atTarget = ranking.reaching(band.target());
    int byCoverage =
        was == null
            ? atTarget
            : Math.max(
                ranking.reaching(band.least()),
                Math.min(was.companies(), Math.max(atTarget, ranking.within(band.most()))));
    int most = ranking.countFrom(range.low());
    int companies = Math.max(ranking.countFrom(range.high()), Math.min(byCoverage, most));
    boolean rangeStopsShortOfTarget = companies == most && companies < atTarget;
    return new SegmentCount(
        companies,
        rangeStopsShortOfTarget ? range.low() : range.clamp(ranking.capAt(companies)),
        companies != byCoverage
            ? "Set by the size range"
            : was != null && companies == was.companies()
                ? "Kept: within the size range and the coverage band"
                : "Set by coverage");
  }
}

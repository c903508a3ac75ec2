package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.index.Segment;

/** What a review makes of one market's investable universe. */
record MarketOutcome(SegmentCounts counts, List<Sized> sizes) {
  /** How an edition sizes a market at one kind of review. */
  @FunctionalInterface
  interface Rule {
    MarketOutcome of(MarketUniverse market, StandardBar bar);
  }

  MarketSizing report(MarketUniverse market) {
    List<MarketSizing.SegmentSizing> segments = new ArrayList<>();
    for (Segment segment : MarketSizing.SEGMENTS) {
      SizeRange range = market.range(segment);
      SegmentCount count = counts.of(segment);
      segments.add(
          new MarketSizing.SegmentSizing(
              segment,
              range.reference(),
              range.low(),
              range.high(),
              market.was() == null ? 0 : market.was(segment).companies(),
              count.companies(),
              count.cutoff(),
              market.ranking().coverage(count.companies()),
              count.basis()));
    }
    return new MarketSizing(
        market.name(),
        market.references().minimum().size(),
        segments,
        market
            .ranking()
            .curve(
                segments.stream()
                    .map(MarketSizing.SegmentSizing::companiesAfter)
                    .collect(Collectors.toSet())));
  }
}

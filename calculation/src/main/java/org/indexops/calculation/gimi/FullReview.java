package org.indexops.calculation.gimi;

import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.Segment;

/**
 * Sizes one market in edition 2026: the numbers of companies, then buffers, final tests, the entry
 * buffer and continuity (sections 2.3, 3.1.4 to 3.1.6).
 */
final class FullReview {
  private FullReview() {}

  static MarketOutcome first(MarketUniverse market, StandardBar bar) {
    Places places =
        places(
            market,
            SegmentCounts.nested(segment -> SegmentNumber.of(market, segment).atConstruction()));
    FinalTests tests = new FinalTests(market, places, bar);
    return new MarketOutcome(places.counts(), tests.withContinuity(tested(market, tests)));
  }

  static MarketOutcome of(MarketUniverse market, StandardBar bar) {
    Places places = places(market, SegmentCounts.nested(segment -> count(market, segment)));
    FinalTests tests = new FinalTests(market, places, bar);
    return new MarketOutcome(
        places.counts(),
        tests.withContinuity(new EntryBuffer(market, places).apply(tested(market, tests))));
  }

  private static SegmentCount count(MarketUniverse market, Segment segment) {
    SegmentNumber number = SegmentNumber.of(market, segment);
    int was = market.was(segment).companies();
    return was == 0
        ? number.fromNone()
        : number.atReview(
            Math.max(market.existing().capAt(was), market.references().minimum().size()),
            company -> company.wasIn(segment));
  }

  private static Places places(MarketUniverse market, SegmentCounts counts) {
    Buffers buffers = Buffers.of(market.limits(), true);
    Ranking ranking = market.ranking();
    Map<String, Buffers.Claim> standard =
        buffers.fillBySize(
            ranking, Segment.STANDARD, counts.standard().remembered(), company -> true);
    return new Places(
        counts,
        buffers,
        Map.of(
            Segment.LARGE,
            buffers.fillBySize(
                ranking,
                Segment.LARGE,
                counts.large().remembered(),
                company -> standard.containsKey(company.id())),
            Segment.STANDARD,
            standard,
            Segment.IMI,
            buffers.fillBySize(ranking, Segment.IMI, counts.imi().remembered(), company -> true)));
  }

  private static List<Sized> tested(MarketUniverse market, FinalTests tests) {
    return market.ranking().companies().stream()
        .flatMap(company -> tests.of(company).stream())
        .toList();
  }
}

package org.indexops.calculation.gimi;

import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.ROOT;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;

/**
 * The US market has 100,000m: five companies of 14,400m are Large (72%), five of 2,800m are Mid
 * (86%), and ten of 1,400m are Small. Those sizes are the global references, and 1,400m is the
 * universe's minimum.
 */
abstract class SizedMarket {
  final Market market;
  final Map<Segment, IndexId> segments;

  SizedMarket() {
    this(GimiEdition.DEFAULT);
  }

  SizedMarket(GimiEdition edition) {
    market = new Market(MethodologyId.MSCI_GIMI, IndexOptions.NONE.withEdition(edition));
    segments = segments(market);
    IntStream.range(0, 5).forEach(i -> market.add("L" + i, 14400));
    IntStream.range(0, 5).forEach(i -> market.add("M" + i, 2800));
    IntStream.range(0, 10).forEach(i -> market.add("S" + i, 1400));
  }

  static Map<Segment, IndexId> segments(Market market) {
    return Stream.of(Segment.values())
        .collect(
            Collectors.toMap(
                segment -> segment,
                segment ->
                    segment == Segment.STANDARD
                        ? ROOT
                        : market.define(
                            segment.name(),
                            MethodologyId.MSCI_GIMI,
                            null,
                            segment,
                            BASE,
                            IndexOptions.NONE)));
  }

  /** After each of some days, such as {@code MID SMALL}. An overlap shows as {@code MID+SMALL}. */
  String sizes(String security, String... days) {
    History history = market.until(days[days.length - 1]);
    return Stream.of(days)
        .map(
            day ->
                Stream.of(Segment.LARGE, Segment.MID, Segment.SMALL)
                    .filter(
                        segment -> history.members(segments.get(segment), day).contains(security))
                    .map(Segment::name)
                    .reduce((one, other) -> one + "+" + other)
                    .orElse("OUT"))
        .collect(Collectors.joining(" "));
  }
}

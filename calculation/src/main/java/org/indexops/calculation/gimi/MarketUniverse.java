package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.jspecify.annotations.Nullable;

/**
 * All that sizing needs to know of one market.
 *
 * @param ranking the investable companies that count in coverage and in the numbers of companies
 * @param existing those that were investable until this review, whether or not they still are
 * @param references of the markets that set its own
 * @param was null for a market that is built for the first time
 */
record MarketUniverse(
    String name,
    MarketStatus status,
    Screened screened,
    Ranking ranking,
    Ranking existing,
    Memory.References references,
    Memory.@Nullable Cutoffs was,
    Limits limits) {

  SizeRange range(Segment segment) {
    return SizeRange.of(references.of(segment).size(), status, limits);
  }

  /** Only of a market that has been built. */
  Memory.Cutoff was(Segment segment) {
    return requireNonNull(was, () -> name + " has no cutoffs yet").of(segment);
  }

  /** What the family remembers of a market, unless it had nothing to measure. */
  static Memory.@Nullable Cutoffs remembered(Memory memory, String market) {
    Memory.Cutoffs was = memory.markets().get(market);
    return was == null || was.standard().size() == 0 ? null : was;
  }
}

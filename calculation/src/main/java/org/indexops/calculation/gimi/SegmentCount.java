package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory;

/**
 * A segment's number of companies in one market, and its cutoff in US dollars.
 *
 * @param basis why, in words
 */
record SegmentCount(int companies, double cutoff, String basis) {
  Memory.Cutoff remembered() {
    return new Memory.Cutoff(companies, cutoff);
  }

  /** With more or fewer companies, and why. */
  SegmentCount plus(int more, String why) {
    return more == 0
        ? this
        : new SegmentCount(
            companies + more,
            cutoff,
            "%s; %s %s %s".formatted(basis, Math.abs(more), more > 0 ? "more" : "fewer", why));
  }
}

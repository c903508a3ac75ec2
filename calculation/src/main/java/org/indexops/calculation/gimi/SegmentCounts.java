package org.indexops.calculation.gimi;

import java.util.function.Function;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Segment;

/** One market's numbers of companies and cutoffs. */
record SegmentCounts(SegmentCount large, SegmentCount standard, SegmentCount imi) {
  /** No segment has fewer companies than one that it contains. */
  static SegmentCounts nested(Function<Segment, SegmentCount> count) {
    SegmentCount large = count.apply(Segment.LARGE);
    SegmentCount standard = atLeast(count.apply(Segment.STANDARD), large);
    return new SegmentCounts(large, standard, atLeast(count.apply(Segment.IMI), standard));
  }

  static SegmentCounts of(Function<Segment, SegmentCount> count) {
    return new SegmentCounts(
        count.apply(Segment.LARGE), count.apply(Segment.STANDARD), count.apply(Segment.IMI));
  }

  SegmentCount of(Segment segment) {
    return switch (segment) {
      case LARGE -> large;
      case MID, STANDARD -> standard;
      case SMALL, IMI -> imi;
    };
  }

  Memory.Cutoffs remembered() {
    return new Memory.Cutoffs(large.remembered(), standard.remembered(), imi.remembered());
  }

  private static SegmentCount atLeast(SegmentCount own, SegmentCount inner) {
    return own.companies() < inner.companies()
        ? new SegmentCount(
            inner.companies(),
            inner.cutoff(),
            "Raised to the number of the segment that it contains")
        : own;
  }
}

package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory.Cutoff;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;
import org.jspecify.annotations.Nullable;

/** A target coverage of float cap, and how far from it the coverage may be. */
record CoverageBand(double least, double target, double most) {
  /** For a segment's number of companies in one market (section 2.3.1). */
  static CoverageBand ofMarket(Segment segment, Limits limits) {
    double target = target(segment, limits);
    double tolerance = limits.of(Parameter.GIMI_COVERAGE_TOLERANCE);
    return segment == Segment.IMI
        ? new CoverageBand(limits.of(Parameter.GIMI_IMI_LEAST_COVERAGE), target, 1)
        : new CoverageBand(target - tolerance, target, target + tolerance);
  }

  /** For the rank of a global size reference (Appendix X). */
  static CoverageBand ofReference(Segment segment, Limits limits) {
    return from(
        target(segment, limits),
        limits.of(
            segment == Segment.IMI
                ? Parameter.GIMI_IMI_REFERENCE_BAND
                : Parameter.GIMI_REFERENCE_BAND));
  }

  /** For the rank of the minimum size (section 3.1.2.2). */
  static CoverageBand ofMinimumSize(Limits limits) {
    return from(
        limits.of(Parameter.GIMI_UNIVERSE_COVERAGE), limits.of(Parameter.GIMI_UNIVERSE_BAND));
  }

  boolean isShort(double coverage) {
    return !Figures.reaches(coverage, least);
  }

  boolean isExcessive(double coverage) {
    return Figures.exceeds(coverage, most);
  }

  /**
   * A remembered rank while its coverage is in the band, or else the nearer edge. Where one company
   * carries coverage right over the band, it is both edges. With no rank, the target's.
   */
  Cutoff keep(Ranking ranking, @Nullable Cutoff remembered) {
    int rank =
        remembered == null
            ? ranking.reaching(target)
            : Math.max(
                ranking.reaching(least), Math.min(remembered.companies(), ranking.within(most)));
    return new Cutoff(rank, ranking.capAt(rank));
  }

  private static CoverageBand from(double target, double width) {
    return new CoverageBand(target, target, target + width);
  }

  private static double target(Segment segment, Limits limits) {
    return limits.of(
        switch (segment) {
          case LARGE -> Parameter.GIMI_LARGE_COVERAGE;
          case MID, STANDARD -> Parameter.GIMI_STANDARD_COVERAGE;
          case SMALL, IMI -> Parameter.GIMI_IMI_COVERAGE;
        });
  }
}

package org.indexops.calculation.gimi;

import org.indexops.calculation.holding.Memory.Cutoff;
import org.indexops.calculation.holding.Memory.Cutoffs;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One market's numbers of companies and cutoffs, which balance its coverage against the global size
 * range.
 *
 * @param world the developed investable universe, which gives the size references
 */
record SizeCutoffs(Ranking market, boolean developed, Ranking world, Limits limits) {
  Cutoffs first() {
    double reference = reference(limits.of(Parameter.GIMI_IMI_COVERAGE));
    return nested(
        banded(Parameter.GIMI_LARGE_COVERAGE, null),
        banded(Parameter.GIMI_STANDARD_COVERAGE, null),
        new Cutoff(market.countFrom(reference), reference));
  }

  Cutoffs semiAnnual(Cutoffs was) {
    return nested(
        banded(Parameter.GIMI_LARGE_COVERAGE, was.large()),
        banded(Parameter.GIMI_STANDARD_COVERAGE, was.standard()),
        fitted(
            limits.of(Parameter.GIMI_IMI_COVERAGE),
            limits.of(Parameter.GIMI_IMI_LEAST_COVERAGE),
            1,
            was.imi()));
  }

  Cutoffs quarterly(Cutoffs was) {
    return new Cutoffs(atSameRank(was.large()), atSameRank(was.standard()), atSameRank(was.imi()));
  }

  private Cutoff atSameRank(Cutoff was) {
    double size = market.capAt(was.companies());
    return size == 0 ? was : new Cutoff(was.companies(), size);
  }

  private Cutoff banded(Parameter coverage, @Nullable Cutoff was) {
    double target = limits.of(coverage);
    double tolerance = limits.of(Parameter.GIMI_COVERAGE_TOLERANCE);
    return fitted(target, target - tolerance, target + tolerance, was);
  }

  /**
   * Moves the number by the fewest companies, size before coverage. The range admits any number
   * that takes every company above it and none below it. The company that reaches the target always
   * counts as within the band, even if it carries coverage beyond.
   */
  private Cutoff fitted(
      double target, double leastCoverage, double mostCoverage, @Nullable Cutoff was) {
    double low = reference(target) * limits.of(Parameter.GIMI_RANGE_LOW);
    double high = reference(target) * limits.of(Parameter.GIMI_RANGE_HIGH);
    int atTarget = market.reaching(target);
    int byCoverage =
        was == null
            ? atTarget
            : Math.max(
                market.reaching(leastCoverage),
                Math.min(was.companies(), Math.max(atTarget, market.within(mostCoverage))));
    int most = market.countFrom(low);
    int companies = Math.max(market.countFrom(high), Math.min(byCoverage, most));
    boolean rangeStopsShortOfTarget = companies == most && companies < atTarget;
    return new Cutoff(
        companies,
        rangeStopsShortOfTarget ? low : Math.max(low, Math.min(market.capAt(companies), high)));
  }

  private double reference(double coverage) {
    return world.capReaching(coverage)
        * (developed ? 1 : limits.of(Parameter.GIMI_EMERGING_REFERENCE));
  }

  private static Cutoffs nested(Cutoff large, Cutoff standard, Cutoff imi) {
    Cutoff wider = standard.companies() < large.companies() ? large : standard;
    return new Cutoffs(large, wider, imi.companies() < wider.companies() ? wider : imi);
  }
}

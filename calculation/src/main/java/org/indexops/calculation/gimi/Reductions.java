package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/**
 * Removes a segment's smallest companies, where they are under the range or cover too much. Limits
 * spread a large reduction over several reviews (section 3.1.4.2).
 */
record Reductions(Ranking market, SizeRange range, CoverageBand band, Limits limits) {
  /** {@code counted} are the initial companies, largest first. */
  SegmentCount of(List<Company> counted, String start) {
    int initial = counted.size();
    double whole = floatCap(counted.stream());
    double mostFloat =
        floatCap(counted.stream().filter(company -> range.isUnder(company.fullCap())))
            * limits.of(Parameter.GIMI_REDUCTION_FLOAT);
    int left = initial;
    double removed = 0;
    while (left > fewest(initial, Parameter.GIMI_FIRST_REDUCTION)
        && mayGo(counted.get(left - 1), whole - removed)) {
      removed += counted.get(--left).floatCap();
    }
    while (left > fewest(initial, Parameter.GIMI_MOST_REDUCTION)
        && range.isUnder(counted.get(left - 1).fullCap())
        && Figures.reaches(mostFloat, removed + counted.get(left - 1).floatCap())) {
      removed += counted.get(--left).floatCap();
    }
    double last = left == 0 ? 0 : counted.get(left - 1).fullCap();
    double cutoff = Math.max(last, range.low());
    if (left == initial) {
      return new SegmentCount(
          initial, cutoff, start + "; kept, as the last company may not be removed");
    }
    String why =
        range.isUnder(counted.get(initial - 1).fullCap())
            ? "under the range"
            : "for excess coverage";
    boolean limited = left > 0 && mayGo(counted.get(left - 1), whole - removed);
    return new SegmentCount(initial, cutoff, start)
        .plus(left - initial, limited ? why + ", which is the limit for one review" : why);
  }

  /** One in the range stays if coverage would jump from above the band to below it. */
  private boolean mayGo(Company last, double floatCap) {
    return range.isUnder(last.fullCap())
        || (!Figures.reaches(last.fullCap(), range.reference())
            && band.isExcessive(market.share(floatCap))
            && !band.isShort(market.share(floatCap - last.floatCap())));
  }

  private int fewest(int initial, Parameter share) {
    int most = limits.exact(share).multiply(BigDecimal.valueOf(initial)).intValue();
    return Math.max(0, initial - Math.max(most, limits.count(Parameter.GIMI_FREE_REMOVALS)));
  }

  private static double floatCap(Stream<Company> companies) {
    return companies.mapToDouble(Company::floatCap).sum();
  }
}

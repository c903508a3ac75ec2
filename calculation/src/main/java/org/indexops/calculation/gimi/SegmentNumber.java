package org.indexops.calculation.gimi;

import java.util.List;
import java.util.function.Predicate;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/**
 * Edition 2026's number of companies and cutoff, for one segment of one market (sections 2.3.3 and
 * 3.1.4).
 */
record SegmentNumber(
    Ranking market, SizeRange range, CoverageBand band, boolean imi, Limits limits) {
  static SegmentNumber of(MarketUniverse market, Segment segment) {
    return new SegmentNumber(
        market.ranking(),
        market.range(segment),
        CoverageBand.ofMarket(segment, market.limits()),
        segment == Segment.IMI,
        market.limits());
  }

  SegmentCount atConstruction() {
    if (imi) {
      return first(market.countFrom(range.reference()), "Every company from the reference up");
    }
    int atTarget = market.reaching(band.target());
    int companies =
        Math.max(
            market.countAbove(range.high()), Math.min(atTarget, market.countFrom(range.low())));
    return first(
        companies,
        companies == atTarget
            ? "Reaches the target coverage"
            : companies < atTarget
                ? "Stops at the bottom of the range"
                : "Takes every company above the range");
  }

  /**
   * @param interim the size at the old number of companies, and at least the minimum size
   * @param own whether a company is in the segment until this review
   */
  SegmentCount atReview(double interim, Predicate<Company> own) {
    List<Company> counted =
        market.companies().stream()
            .filter(
                company ->
                    Figures.reaches(company.fullCap(), Math.max(interim, range.low()))
                        || (own.test(company) && Figures.reaches(company.fullCap(), interim)))
            .toList();
    return adjusted(
        counted,
        "%s from the interim cutoff of %s".formatted(counted.size(), Figures.usd(interim)));
  }

  /** For a segment that had no company, and so has no interim cutoff. */
  SegmentCount fromNone() {
    return added(0, "None to start from");
  }

  private SegmentCount adjusted(List<Company> counted, String start) {
    if (counted.isEmpty()) {
      return added(0, start);
    }
    int initial = counted.size();
    double last = counted.get(initial - 1).fullCap();
    double coverage = market.share(counted.stream().mapToDouble(Company::floatCap).sum());
    if (range.isAbove(last)) {
      return market.countAbove(range.high()) > initial
          ? added(initial, start)
          : new SegmentCount(
              initial, last, start + "; kept, as no other company is above the range");
    }
    if (!range.isUnder(last)) {
      if (!band.isShort(coverage) && !band.isExcessive(coverage)) {
        return new SegmentCount(
            initial, last, start + "; kept, within the range and the coverage band");
      }
      if (!Figures.exceeds(last, lowerProximity())
          || Figures.reaches(last, range.reference() * limits.of(Parameter.GIMI_UPPER_PROXIMITY))) {
        return new SegmentCount(
            initial, last, start + "; kept, as the last is near an edge of the range");
      }
      if (band.isShort(coverage)) {
        return added(initial, start);
      }
    }
    return new Reductions(market, range, band, limits).of(counted, start);
  }

  private SegmentCount added(int initial, String start) {
    int bySize = Math.max(initial, market.countAbove(range.high()));
    int companies =
        Math.max(
            bySize,
            Math.min(
                market.reaching(band.least()),
                market.countAbove(Math.max(lowerProximity(), range.low()))));
    if (companies == initial) {
      return first(initial, start + "; kept, as no other company is large enough to add");
    }
    return new SegmentCount(initial, Math.min(market.capAt(companies), range.high()), start)
        .plus(bySize - initial, "above the range")
        .plus(companies - bySize, "for coverage");
  }

  private SegmentCount first(int companies, String basis) {
    return new SegmentCount(
        companies, companies == 0 ? range.low() : market.capAt(companies), basis);
  }

  private double lowerProximity() {
    return range.reference() * limits.of(Parameter.GIMI_LOWER_PROXIMITY);
  }
}

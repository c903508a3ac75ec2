package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;

/**
 * Sizes one market's securities in edition 2010: buffers, then final requirements, then continuity.
 *
 * @param lowFif companies with their securities whose FIF is under the minimum
 */
record MarketReview(
    Ranking market, List<Company> lowFif, MarketStatus status, FinalRequirements requirements) {
  static MarketOutcome first(MarketUniverse market) {
    return of(market, new SizeCutoffs(market).first(), true);
  }

  static MarketOutcome semiAnnual(MarketUniverse market) {
    return of(market, new SizeCutoffs(market).semiAnnual(), true);
  }

  static MarketOutcome quarterly(MarketUniverse market) {
    return of(market, new SizeCutoffs(market).quarterly(), false);
  }

  private static MarketOutcome of(MarketUniverse market, SegmentCounts counts, boolean semiAnnual) {
    Limits limits = market.limits();
    List<Company> lowFif =
        market.screened().passed().stream()
            .map(company -> company.with(line -> Investability.hasLowFif(line.security(), limits)))
            .toList();
    FinalRequirements requirements = new FinalRequirements(counts.remembered(), limits, semiAnnual);
    return new MarketOutcome(
        counts, new MarketReview(market.ranking(), lowFif, market.status(), requirements).sizes());
  }

  private List<Sized> sizes() {
    Buffers buffers = Buffers.of(requirements.limits(), requirements.semiAnnual());
    Map<String, Size> companies = companySizes(buffers);
    List<Sized> sized = new ArrayList<>();
    for (Company company : market.companies()) {
      company
          .lines()
          .forEach(
              line ->
                  sized.add(
                      requirements.of(company, line, requireNonNull(companies.get(company.id())))));
    }
    List<Sized> exceptions =
        lowFif.stream()
            .flatMap(
                company ->
                    company.lines().stream()
                        .map(
                            line ->
                                requirements.ofLowFif(
                                    company,
                                    line,
                                    Optional.ofNullable(companies.get(company.id())),
                                    buffers)))
            .toList();
    sized.addAll(exceptions);
    int least = Continuity.least(status, requirements.limits());
    return Continuity.topUp(
        sized,
        least,
        requirements.limits(),
        one -> !Investability.hasLowFif(one.line().security(), requirements.limits()),
        (text, standard) -> GimiRule.CONTINUITY.because(text));
  }

  private Map<String, Size> companySizes(Buffers buffers) {
    Memory.Cutoffs cutoffs = requirements.cutoffs();
    Set<String> standard =
        buffers.fill(market, Segment.STANDARD, cutoffs.standard(), this::mayEnterStandard);
    Set<String> large =
        buffers.fill(
            market, Segment.LARGE, cutoffs.large(), company -> standard.contains(company.id()));
    Set<String> imi =
        requirements.semiAnnual()
            ? buffers.fill(market, Segment.IMI, cutoffs.imi(), company -> true)
            : market.companies().stream()
                .filter(company -> company.wasIn(Segment.IMI))
                .map(Company::id)
                .collect(Collectors.toSet());
    return market.companies().stream()
        .map(Company::id)
        .collect(
            Collectors.toMap(
                id -> id,
                id ->
                    large.contains(id)
                        ? Size.LARGE
                        : standard.contains(id)
                            ? Size.MID
                            : imi.contains(id) ? Size.SMALL : Size.OUT));
  }

  private boolean mayEnterStandard(Company company) {
    return requirements.semiAnnual()
        || company.wasIn(Segment.IMI)
        || company.lines().stream()
            .anyMatch(
                line ->
                    requirements.quarterlyObjection(company.fullCap(), line.floatCap()).isEmpty());
  }
}

package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;

/**
 * Sizes one market's securities: buffers, then final requirements, then continuity.
 *
 * @param lowFif companies with their securities whose FIF is under the minimum
 */
record MarketReview(
    Ranking market, List<Company> lowFif, boolean developed, FinalRequirements requirements) {
  List<Sized> sizes() {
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
    long standard =
        Stream.concat(sized.stream(), exceptions.stream()).filter(Sized::isStandard).count();
    keepContinuity(sized, Markets.continuity(developed, requirements.limits()) - standard);
    sized.addAll(exceptions);
    return sized;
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

  private void keepContinuity(List<Sized> sized, long missing) {
    double preference = requirements.limits().of(Parameter.GIMI_CONTINUITY_PREFERENCE);
    List<Sized> next =
        sized.stream()
            .filter(one -> !one.isStandard())
            .sorted(
                Comparator.comparingDouble(
                        (Sized one) ->
                            one.line().floatCap()
                                * (one.line().held().isIn(Segment.STANDARD) ? preference : 1))
                    .reversed()
                    .thenComparing(one -> one.line().security().id()))
            .limit(Math.max(0, missing))
            .toList();
    for (Sized one : next) {
      Size size = one.slot().company() == Size.LARGE ? Size.LARGE : Size.MID;
      sized.set(
          sized.indexOf(one),
          new Sized(
              one.company(),
              one.line(),
              new Memory.Slot(one.slot().company(), size),
              GimiRule.CONTINUITY.because(
                  "In %s, to keep %s Standard securities in %s"
                      .formatted(
                          size.title(),
                          Markets.continuity(developed, requirements.limits()),
                          one.company().market()))));
    }
  }
}

package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/** Fills a segment's number of companies, favouring those that are already in it. */
record Buffers(double lower, double upper) {
  /** In the order in which places are filled. */
  private enum Claim {
    MEMBER_ABOVE_CUTOFF,
    NEW_ABOVE_CUTOFF,
    ABOVE_UPPER_BUFFER,
    MEMBER_IN_LOWER_BUFFER,
    IN_UPPER_BUFFER
  }

  static Buffers of(Limits limits, boolean semiAnnual) {
    return semiAnnual
        ? new Buffers(
            limits.of(Parameter.GIMI_LOWER_BUFFER), limits.of(Parameter.GIMI_UPPER_BUFFER))
        : new Buffers(
            limits.of(Parameter.GIMI_QUARTERLY_LOWER_BUFFER),
            limits.of(Parameter.GIMI_QUARTERLY_UPPER_BUFFER));
  }

  /** The ids of the companies in a segment, out of those that may be. */
  Set<String> fill(
      Ranking market, Segment segment, Memory.Cutoff cutoff, Predicate<Company> allowed) {
    Map<Claim, List<String>> claims = new EnumMap<>(Claim.class);
    int rank = 0;
    for (Company company : market.companies()) {
      boolean above = ++rank <= cutoff.companies();
      if (allowed.test(company)) {
        claim(company, segment, above, cutoff.size())
            .ifPresent(
                claim -> claims.computeIfAbsent(claim, any -> new ArrayList<>()).add(company.id()));
      }
    }
    return claims.values().stream()
        .flatMap(List::stream)
        .limit(cutoff.companies())
        .collect(Collectors.toSet());
  }

  private Optional<Claim> claim(Company company, Segment segment, boolean above, double cutoff) {
    if (company.wasIn(segment)) {
      return above
          ? Optional.of(Claim.MEMBER_ABOVE_CUTOFF)
          : Optional.of(Claim.MEMBER_IN_LOWER_BUFFER)
              .filter(any -> Figures.reaches(company.fullCap(), lower * cutoff));
    }
    if (!above) {
      return Optional.empty();
    }
    if (company.was().isEmpty()) {
      return Optional.of(Claim.NEW_ABOVE_CUTOFF);
    }
    return Optional.of(
        Figures.exceeds(company.fullCap(), upper * cutoff)
            ? Claim.ABOVE_UPPER_BUFFER
            : Claim.IN_UPPER_BUFFER);
  }
}

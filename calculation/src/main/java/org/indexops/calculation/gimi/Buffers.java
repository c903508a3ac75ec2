package org.indexops.calculation.gimi;

import java.util.ArrayList;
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
  enum Claim {
    MEMBER_ABOVE_CUTOFF,
    NEW_ABOVE_CUTOFF,
    ABOVE_UPPER_BUFFER,
    MEMBER_IN_LOWER_BUFFER,
    IN_UPPER_BUFFER,
    /** A light review fills no IMI. */
    MEMBER_NOT_RETESTED
  }

  static Buffers of(Limits limits, boolean semiAnnual) {
    return semiAnnual
        ? new Buffers(
            limits.of(Parameter.GIMI_LOWER_BUFFER), limits.of(Parameter.GIMI_UPPER_BUFFER))
        : new Buffers(
            limits.of(Parameter.GIMI_QUARTERLY_LOWER_BUFFER),
            limits.of(Parameter.GIMI_QUARTERLY_UPPER_BUFFER));
  }

  /** The ids of the companies in a segment, where the first so many count as above the cutoff. */
  Set<String> fill(
      Ranking market, Segment segment, Memory.Cutoff cutoff, Predicate<Company> allowed) {
    return fill(market, segment, cutoff, cutoff.companies(), allowed).keySet();
  }

  /** The companies in a segment by id, each with its claim, where size alone says who is above. */
  Map<String, Claim> fillBySize(
      Ranking market, Segment segment, Memory.Cutoff cutoff, Predicate<Company> allowed) {
    return fill(market, segment, cutoff, market.countFrom(cutoff.size()), allowed);
  }

  private Map<String, Claim> fill(
      Ranking market,
      Segment segment,
      Memory.Cutoff cutoff,
      int above,
      Predicate<Company> allowed) {
    List<Map.Entry<String, Claim>> claims = new ArrayList<>();
    int rank = 0;
    for (Company company : market.companies()) {
      rank++;
      if (allowed.test(company)) {
        claim(company, segment, rank <= above, cutoff.size())
            .ifPresent(claim -> claims.add(Map.entry(company.id(), claim)));
      }
    }
    return claims.stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(cutoff.companies())
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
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

package org.indexops.calculation.universe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.SecurityId;

/**
 * MSCI's equity universe (Standard methodology, section 2.1), with one price source for each
 * security (Appendix VIII).
 *
 * @param candidates in order of id
 * @param replaced for a quotation that takes over from a member, that member
 */
public record EquityUniverse(List<Candidate> candidates, Map<SecurityId, SecurityId> replaced) {
  /** Records in the selection why each other listed security is outside it. */
  public static EquityUniverse of(
      Selection selection, Liquidity liquidity, Predicate<SecurityId> member) {
    List<Candidate> candidates = new ArrayList<>();
    Map<String, List<Candidate>> quotations = new HashMap<>();
    for (Candidate candidate : selection.listed()) {
      Optional<Reason> objection = typeObjection(selection.index(), candidate);
      String isin = candidate.row().listing().isin();
      if (objection.isPresent()) {
        selection.leaveOut(candidate, candidate.terms(), objection.get());
      } else if (isin == null) {
        candidates.add(candidate);
      } else {
        quotations.computeIfAbsent(isin, any -> new ArrayList<>()).add(candidate);
      }
    }
    Map<SecurityId, SecurityId> replaced = new HashMap<>();
    for (List<Candidate> same : quotations.values()) {
      Candidate source =
          Collections.max(
              same,
              Comparator.comparingDouble(liquidity::averageDailyValue)
                  .thenComparing(candidate -> member.test(candidate.id()))
                  .thenComparing(Candidate::id, Comparator.reverseOrder()));
      candidates.add(source);
      for (Candidate other : same) {
        if (!other.id().equals(source.id())) {
          selection.leaveOut(
              other,
              other.terms(),
              UniverseRule.PRICE_SOURCE.because(
                  "The same security trades more as " + source.id(),
                  liquidity.averageDailyValue(other),
                  liquidity.averageDailyValue(source)));
          if (member.test(other.id()) && !member.test(source.id())) {
            replaced.put(source.id(), other.id());
          }
        }
      }
    }
    candidates.sort(Comparator.comparing(Candidate::id));
    return new EquityUniverse(candidates, replaced);
  }

  /** Empty for an eligible type, or where none is stated. */
  public static Optional<Reason> typeObjection(IndexDay index, Candidate candidate) {
    String type = candidate.row().listing().securityType();
    if (type == null) {
      return Optional.empty();
    }
    Optional<Boolean> eligible =
        index
            .facts()
            .data()
            .policy()
            .markets(index.facts().family().edition())
            .admits(type, candidate.country(), index.day());
    if (eligible.isEmpty()) {
      return Optional.of(
          UniverseRule.UNKNOWN_SECURITY_TYPE.because(
              "The type %s is not in security_types".formatted(type)));
    }
    return eligible.get()
        ? Optional.empty()
        : Optional.of(
            UniverseRule.SECURITY_TYPE.because(
                "The type %s is not eligible in %s".formatted(type, candidate.country())));
  }

  /**
   * The security whose membership counts for a candidate: itself, unless it is a member's new price
   * source.
   */
  public SecurityId predecessor(Candidate candidate) {
    return replaced.getOrDefault(candidate.id(), candidate.id());
  }
}

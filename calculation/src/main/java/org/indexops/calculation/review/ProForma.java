package org.indexops.calculation.review;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;

/** One index before and after a review, both at one day's prices. */
public record ProForma(
    IndexDefinition index,
    SortedMap<SecurityId, Double> before,
    SortedMap<SecurityId, Double> after,
    List<Decision> additions,
    List<Decision> deletions,
    List<Revision> revisions) {

  /** New shares or a new FIF for a member that stays. */
  public record Revision(SecurityId security, Terms before, Terms after) {
    public static List<Revision> between(Holdings before, Holdings after) {
      return before.all().stream()
          .flatMap(
              old ->
                  Stream.ofNullable(after.bySecurity().get(old.security()))
                      .map(held -> new Revision(old.security(), old.terms(), held.terms())))
          .filter(
              revision ->
                  revision.before().shares() != revision.after().shares()
                      || !revision.before().fif().equals(revision.after().fif()))
          .toList();
    }
  }

  /** The part of the index that a fund must buy. */
  public double oneWayTurnover() {
    return after.entrySet().stream()
        .mapToDouble(
            entry -> Math.max(0, entry.getValue() - before.getOrDefault(entry.getKey(), 0.0)))
        .sum();
  }
}

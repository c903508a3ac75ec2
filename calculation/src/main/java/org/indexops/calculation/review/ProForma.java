package org.indexops.calculation.review;

import java.util.List;
import java.util.SortedMap;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.security.SecurityId;

/**
 * One index before and after a review, both at one day's prices.
 *
 * @param revisions changes of shares and FIFs
 */
public record ProForma(
    IndexDefinition index,
    SortedMap<SecurityId, Double> before,
    SortedMap<SecurityId, Double> after,
    List<Decision> additions,
    List<Decision> deletions,
    List<Change> revisions) {

  /** The part of the index that a fund must buy. */
  public double oneWayTurnover() {
    return after.entrySet().stream()
        .mapToDouble(
            entry -> Math.max(0, entry.getValue() - before.getOrDefault(entry.getKey(), 0.0)))
        .sum();
  }
}

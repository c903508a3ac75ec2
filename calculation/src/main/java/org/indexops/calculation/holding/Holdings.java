package org.indexops.calculation.holding;

import java.util.Collection;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;

/** An index's constituents, in order of id so that sums never depend on the order of input. */
public record Holdings(SortedMap<SecurityId, Holding> bySecurity, Memory memory) {
  public static final Holdings NONE = new Holdings(new TreeMap<>());

  public Holdings {
    bySecurity = Collections.unmodifiableSortedMap(new TreeMap<>(bySecurity));
  }

  public Holdings(SortedMap<SecurityId, Holding> bySecurity) {
    this(bySecurity, Memory.NONE);
  }

  public Collection<Holding> all() {
    return bySecurity.values();
  }

  /** In US dollars. */
  public double value(Valuation market) {
    double total = 0;
    for (Holding holding : all()) {
      total += holding.indexShares() * market.usdPrice(holding.security());
    }
    return total;
  }

  /** Fractions that sum to 1, or all 0 if the index is worth nothing. */
  public SortedMap<SecurityId, Double> weights(Valuation market) {
    double total = value(market);
    SortedMap<SecurityId, Double> weights = new TreeMap<>();
    all()
        .forEach(
            holding ->
                weights.put(
                    holding.security(),
                    total == 0
                        ? 0
                        : holding.indexShares() * market.usdPrice(holding.security()) / total));
    return weights;
  }
}

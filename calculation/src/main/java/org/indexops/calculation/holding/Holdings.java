package org.indexops.calculation.holding;

import java.util.Collection;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * An index's constituents, in order of id so that sums never depend on the order of input.
 *
 * @param overlay what an overlay has in place of constituents, once its base date is past
 */
public record Holdings(
    SortedMap<SecurityId, Holding> bySecurity, Memory memory, @Nullable OverlayBase overlay) {
  public static final Holdings NONE = new Holdings(new TreeMap<>());

  public Holdings {
    bySecurity = Collections.unmodifiableSortedMap(new TreeMap<>(bySecurity));
  }

  public Holdings(SortedMap<SecurityId, Holding> bySecurity) {
    this(bySecurity, Memory.NONE);
  }

  public Holdings(SortedMap<SecurityId, Holding> bySecurity, Memory memory) {
    this(bySecurity, memory, null);
  }

  public static Holdings of(OverlayBase overlay) {
    return new Holdings(new TreeMap<>(), Memory.NONE, overlay);
  }

  public Collection<Holding> all() {
    return bySecurity.values();
  }

  /** In US dollars. */
  public double value(Valuation market) {
    return sum(values(market::usdPrice));
  }

  /** Fractions that sum to 1, or all 0 if the index is worth nothing. */
  public SortedMap<SecurityId, Double> weights(Valuation market) {
    SortedMap<SecurityId, Double> weights = new TreeMap<>();
    forEachWeight(
        market.holding(bySecurity.keySet()::contains)::usdPrice,
        (holding, weight) -> weights.put(holding.security(), weight));
    return weights;
  }

  /** As {@link #weights}, in order of id. */
  public void forEachWeight(
      ToDoubleFunction<SecurityId> usdPrice, ObjDoubleConsumer<Holding> action) {
    double[] values = values(usdPrice);
    double total = sum(values);
    int next = 0;
    for (Holding holding : all()) {
      action.accept(holding, total == 0 ? 0 : values[next++] / total);
    }
  }

  private double[] values(ToDoubleFunction<SecurityId> usdPrice) {
    return all().stream()
        .mapToDouble(holding -> holding.indexShares() * usdPrice.applyAsDouble(holding.security()))
        .toArray();
  }

  /** Plainly, as a basket sums. A stream's sum compensates, and would differ in the last digit. */
  private static double sum(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }
}

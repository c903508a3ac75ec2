package org.indexops.calculation.privateassets.disclosure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Who stands behind one figure. Portfolios are numbered from 0. Mutable, since a month adds
 * thousands of assets.
 */
public final class Contributors {
  private final int[] assets;
  private final double[] equity;
  private final double[] amounts;
  private boolean empty = true;

  public Contributors(int portfolios) {
    assets = new int[portfolios];
    equity = new double[portfolios];
    amounts = new double[portfolios];
  }

  /**
   * Adds an asset.
   *
   * @param amount its part of a sum that is itself published; for a return, its equity value again
   * @param counts false if it has no weight in the figure, and so cannot make up the minimum
   *     numbers
   */
  public void add(int portfolio, double equityValue, double amount, boolean counts) {
    empty = false;
    assets[portfolio] += counts ? 1 : 0;
    equity[portfolio] += equityValue;
    amounts[portfolio] += amount;
  }

  static Contributors union(List<Contributors> parts) {
    Contributors all = new Contributors(parts.get(0).assets.length);
    for (Contributors part : parts) {
      all.empty &= part.empty;
      for (int portfolio = 0; portfolio < all.assets.length; portfolio++) {
        all.assets[portfolio] += part.assets[portfolio];
        all.equity[portfolio] += part.equity[portfolio];
        all.amounts[portfolio] += part.amounts[portfolio];
      }
    }
    return all;
  }

  boolean isEmpty() {
    return empty;
  }

  int assets() {
    return IntStream.of(assets).sum();
  }

  long portfolios() {
    return IntStream.of(assets).filter(count -> count > 0).count();
  }

  double size() {
    return Arrays.stream(amounts).sum();
  }

  /**
   * The greatest share of one portfolio, by equity value or by amount. Empty unless both totals are
   * positive.
   */
  OptionalDouble greatestShare() {
    double totalEquity = Arrays.stream(equity).sum();
    double totalAmount = size();
    return totalEquity > 0 && totalAmount > 0
        ? OptionalDouble.of(
            Math.max(greatest(equity) / totalEquity, greatest(amounts) / totalAmount))
        : OptionalDouble.empty();
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}

package org.indexops.calculation.privateassets.disclosure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who stands behind one figure. Portfolios are numbered from 0. Mutable, since a month adds
 * thousands of assets.
 */
public final class Contributors {
  private final int[] assets;
  private final double[] equity;
  private final double[] amounts;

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
    add(new AssetAmount(List.of(), portfolio, counts ? 1 : 0, equityValue, amount));
  }

  void add(AssetAmount part) {
    assets[part.portfolio()] += part.assets();
    equity[part.portfolio()] += part.equity();
    amounts[part.portfolio()] += part.amount();
  }

  /** One for each portfolio that adds anything. */
  Stream<AssetAmount> byPortfolio(List<PrivateSegment> segments) {
    return IntStream.range(0, assets.length)
        .filter(at -> assets[at] > 0 || equity[at] != 0 || amounts[at] != 0)
        .mapToObj(at -> new AssetAmount(segments, at, assets[at], equity[at], amounts[at]));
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

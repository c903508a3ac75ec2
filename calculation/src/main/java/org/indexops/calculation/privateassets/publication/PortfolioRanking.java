package org.indexops.calculation.privateassets.publication;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compounds each portfolio's return within one segment, for the percentiles of section 4.7.3. */
final class PortfolioRanking {
  private final int portfolios;

  /**
   * By month, then portfolio. NaN spreads through a product, which drops a portfolio that missed a
   * month.
   */
  private final List<double[]> factors = new ArrayList<>();

  PortfolioRanking(int portfolios) {
    this.portfolios = portfolios;
  }

  void add(@Nullable MonthSums month) {
    double[] next = new double[portfolios];
    Arrays.setAll(next, portfolio -> month == null ? Double.NaN : month.factor(portfolio));
    factors.add(next);
  }

  /** Null if too few portfolios were present in every one of the latest months. */
  @Nullable Quartiles quartiles(int months, int leastPortfolios) {
    double[] growth = new double[portfolios];
    Arrays.fill(growth, 1);
    for (double[] month : factors.subList(factors.size() - months, factors.size())) {
      Arrays.setAll(growth, portfolio -> growth[portfolio] * month[portfolio]);
    }
    double[] rates =
        Arrays.stream(growth)
            .filter(value -> !Double.isNaN(value))
            .map(value -> ReturnSpan.rate(value, months))
            .toArray();
    return rates.length < leastPortfolios ? null : Quartiles.of(rates);
  }
}

package org.indexops.calculation.privateassets.publication;

import org.indexops.calculation.privateassets.asset.AssetMonth;

/** The sums of section 4.4 for one segment and month, in all and by portfolio. */
final class MonthSums {

  private final double[] portfolioCapital;
  private final double[] portfolioGain;
  private double capital;
  private double growth;
  private double income;

  MonthSums(int portfolios) {

    portfolioCapital = new double[portfolios];
    portfolioGain = new double[portfolios];
  }

  /** Both sides of the return take the opening rate, so that it holds no currency move. */
  void add(int portfolio, AssetMonth month, double openingRate) {
    capital += month.capital() * openingRate;
    growth += month.growth() * openingRate;
    income += month.distributions() * openingRate;
    portfolioCapital[portfolio] += month.capital() * openingRate;
    portfolioGain[portfolio] += (month.growth() + month.distributions()) * openingRate;
  }

  /** A level cannot go on from a loss of everything, or more. */
  boolean hasReturn() {
    return capital > 0 && capital + growth + income > 0;
  }

  double totalReturn() {
    return (growth + income) / capital * 100;
  }

  double capitalGrowth() {
    return growth / capital * 100;
  }

  double incomeReturn() {
    return income / capital * 100;
  }

  /** One plus a portfolio's return, or NaN if it has none this month. */
  double factor(int portfolio) {
    return portfolioCapital[portfolio] > 0
        ? 1 + portfolioGain[portfolio] / portfolioCapital[portfolio]
        : Double.NaN;
  }
}

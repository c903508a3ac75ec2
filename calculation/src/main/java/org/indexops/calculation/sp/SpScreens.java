package org.indexops.calculation.sp;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.Liquidity;
import org.indexops.calculation.universe.UniverseRule;

/** The Eligibility Factors, which narrow the clusters' stocks to the Investable Universe. */
record SpScreens(Limits limits, Geography geography, Liquidity liquidity) {
  private static final Gics POWER_PRODUCERS_AND_TRADERS = new Gics("55105010");

  /** The margins of a stock that passes. */
  List<Reason> passed(Candidate stock, double companyCap) {
    double size = limits.usd(Parameter.SP_MINIMUM_SIZE);
    double traded = liquidity.averageDailyValue(stock);
    double least = leastTraded(stock);
    return List.of(
        SpRule.MINIMUM_SIZE.because(
            "Total cap %s is above %s".formatted(Figures.usd(companyCap), Figures.usd(size)),
            companyCap,
            size),
        SpRule.LIQUIDITY.because(
            "Trades %s a day, which is above %s".formatted(Figures.usd(traded), Figures.usd(least)),
            traded,
            least));
  }

  private double leastTraded(Candidate stock) {
    return limits.usd(
        stock.rules().isDeveloped()
            ? Parameter.SP_DEVELOPED_LIQUIDITY
            : Parameter.SP_EMERGING_LIQUIDITY);
  }

  /** The size screen is on the whole company's capitalisation. */
  Optional<Reason> objection(Candidate stock, Gics gics, double companyCap) {
    if (stock.row().listing().energyTrader() && gics.equals(POWER_PRODUCERS_AND_TRADERS)) {
      return Optional.of(
          SpRule.CLUSTER.because("An energy trader, not an independent power producer"));
    }
    if (!stock.rules().status().isCovered()) {
      return Optional.of(
          UniverseRule.UNCOVERED_COUNTRY.because(
              "%s is neither developed nor emerging".formatted(stock.country())));
    }
    boolean developed = stock.rules().isDeveloped();
    if (!developed && !geography.rules(stock.listingCountry()).isDeveloped()) {
      return Optional.of(
          SpRule.DOMICILE.because("An emerging-market stock with no developed-market listing"));
    }
    double size = limits.usd(Parameter.SP_MINIMUM_SIZE);
    if (!Figures.exceeds(companyCap, size)) {
      return Optional.of(
          SpRule.MINIMUM_SIZE.because(
              "Total cap %s is not above %s".formatted(Figures.usd(companyCap), Figures.usd(size)),
              companyCap,
              size));
    }
    if (stock.terms().freeFloat().signum() == 0) {
      return Optional.of(SpRule.MINIMUM_SIZE.because("Has no free float"));
    }
    if (!liquidity.hasVolumes(stock)) {
      return Optional.of(UniverseRule.NO_VOLUMES.because("Has no volumes"));
    }
    double traded = liquidity.averageDailyValue(stock);
    double least = leastTraded(stock);
    return Figures.exceeds(traded, least)
        ? Optional.empty()
        : Optional.of(
            SpRule.LIQUIDITY.because(
                "Trades %s a day, which is not above %s"
                    .formatted(Figures.usd(traded), Figures.usd(least)),
                traded,
                least));
  }
}

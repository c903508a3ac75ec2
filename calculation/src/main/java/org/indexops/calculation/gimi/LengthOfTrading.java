package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;

/**
 * GIMI sections 2.2.7, 3.1.2.7 and 3.1.9: a newcomer must be there by the universe cut-off and have
 * traded for long enough, unless it is large.
 */
record LengthOfTrading(ReviewContext review, Limits limits, LocalDate universeCutOff) {
  static LengthOfTrading of(ReviewContext review) {
    return new LengthOfTrading(review, review.limits(), review.cutOffs().universe());
  }

  /** A light review adds only those that are large, so it has no such test. */
  Optional<Reason> objection(Company company, Line line, Screens.Sizes sizes) {
    if (!review.full() || isLarge(company, line, sizes)) {
      return Optional.empty();
    }
    Candidate security = line.security();
    LocalDate since = review.liquidity().tradedSince(security);
    if (isYoung(security)) {
      int months = limits.count(Parameter.GIMI_TRADING_MONTHS);
      String waiver =
          Double.isInfinite(sizes.standardCutoff())
              ? ""
              : "; a waiver needs a full cap of %s and a float cap of %s"
                  .formatted(Figures.usd(leastSize(sizes)), Figures.usd(leastFloat(sizes)));
      return Optional.of(
          GimiRule.LENGTH_OF_TRADING.because(
              "Has traded only since %s, under %s months before %s%s"
                  .formatted(since, months, review.implement(), waiver),
              (double) since.until(review.implement(), ChronoUnit.MONTHS),
              months));
    }
    return since.isAfter(universeCutOff)
            || review.index().facts().securities().knownOn(security.id(), universeCutOff).isEmpty()
        ? Optional.of(
            ScreenRule.UNIVERSE_CUT_OFF.because(
                "It had no row in securities, or had not traded, by the universe cut-off, "
                    + universeCutOff))
        : Optional.empty();
  }

  /** Whether it is an IPO that is spared the test for its size. */
  boolean isWaived(Company company, Line line, Screens.Sizes sizes) {
    return !line.isMember() && isYoung(line.security()) && isLarge(company, line, sizes);
  }

  boolean isLarge(Company company, Line line, Screens.Sizes sizes) {
    return Double.isFinite(sizes.standardCutoff())
        && Figures.reaches(company.fullCap(), leastSize(sizes))
        && Figures.reaches(line.floatCap(), leastFloat(sizes));
  }

  private boolean isYoung(Candidate security) {
    return review
        .liquidity()
        .tradedSince(security)
        .isAfter(review.implement().minusMonths(limits.count(Parameter.GIMI_TRADING_MONTHS)));
  }

  private double leastSize(Screens.Sizes sizes) {
    return sizes.standardCutoff() * limits.of(Parameter.GIMI_QUARTERLY_FULL_SIZE);
  }

  private double leastFloat(Screens.Sizes sizes) {
    return sizes.standardCutoff() * limits.of(Parameter.GIMI_QUARTERLY_FLOAT_SIZE);
  }
}

package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.jspecify.annotations.Nullable;

/**
 * GIMI section 3.1.2.4: a large emerging Standard member that turns illiquid stays, at a lower
 * weight.
 */
final class LiquidityFactor {
  private final ReviewContext review;
  private final LiquidityFloors floors;
  private final Limits limits;
  private final Members members;

  LiquidityFactor(ReviewContext review, LiquidityFloors floors) {
    this.review = review;
    this.floors = floors;
    limits = review.limits();
    members = new Members(review);
  }

  /**
   * The member with the factor given, kept or lifted. {@code reference} is its market's, for
   * Standard.
   */
  Line apply(Line line, double reference) {
    Adjustment adjustment = requireNonNull(line.adjustment());
    Integer passed = adjustment.before().liquidReviews();
    return passed == null
        ? give(line, adjustment, reference)
        : keepOrLift(line, adjustment, passed);
  }

  /** Whether this review gave it the factor, which then excuses its liquidity. */
  static boolean isNew(Line line) {
    Adjustment adjustment = requireNonNull(line.adjustment());
    return adjustment.after().isIlliquid() && !adjustment.before().isIlliquid();
  }

  private Line give(Line line, Adjustment adjustment, double reference) {
    Candidate security = line.security();
    double least = reference * limits.of(Parameter.GIMI_ILLIQUID_FLOAT_SIZE);
    if (security.rules().status() != MarketStatus.EMERGING
        || !line.held().isIn(Segment.STANDARD)
        || !Figures.exceeds(line.floatCap(), least)
        || !review.liquidity().hasVolumes(security)) {
      return line;
    }
    Optional<Reason> illiquid = floors.ofMember(security, line.factor());
    if (illiquid.isEmpty()) {
      return line;
    }
    double weight = members.weightInStandard(security);
    double leastWeight = limits.of(Parameter.GIMI_ILLIQUID_COUNTRY_WEIGHT);
    return !Figures.exceeds(weight, leastWeight)
        ? line
        : with(
            line,
            adjustment,
            0,
            ScreenRule.LIQUIDITY_FACTOR.because(
                "%s, but it is %s of its country, over %s, with a float cap over %s, so it stays at a factor of %s"
                    .formatted(
                        illiquid.get().text(),
                        Figures.percent(weight),
                        Figures.percent(leastWeight),
                        Figures.usd(least),
                        factor()),
                weight,
                leastWeight));
  }

  private Line keepOrLift(Line line, Adjustment adjustment, int passed) {
    int needed = limits.count(Parameter.GIMI_LIQUID_REVIEWS);
    int now =
        floors.ofNewcomer(line.security(), adjustment.after().room().doubleValue()).isEmpty()
            ? passed + 1
            : 0;
    return with(
        line,
        adjustment,
        now >= needed ? null : now,
        ScreenRule.LIQUIDITY_FACTOR.because(
            "It has met a newcomer's liquidity at %s of %s reviews in a row, so its factor of %s %s"
                .formatted(now, needed, factor(), now >= needed ? "is lifted" : "stays"),
            now,
            needed));
  }

  private Line with(
      Line line, Adjustment adjustment, @Nullable Integer liquidReviews, Reason reason) {
    Factors next = adjustment.after().withLiquidReviews(liquidReviews);
    return new Line(
        line.security(),
        line.slot(),
        SteppedTerms.factor(line.security(), next, limits).doubleValue(),
        adjustment.with(next, reason));
  }

  private String factor() {
    return limits.exact(Parameter.GIMI_LIQUIDITY_FACTOR).toPlainString();
  }
}

package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.fif.FifSteps;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;

/**
 * GIMI sections 3.1.7 and 3.1.8: a member's FIF and shares follow its row only once that has moved
 * enough.
 */
record UpdateThresholds(IndexDay index, Limits limits) {
  /** A member on the terms that the review gives it if it stays in its segment. */
  record Updated(Candidate security, List<Reason> reasons) {}

  Updated apply(Candidate latest, Factors.InUse inUse) {
    Terms held = TermsInUse.forward(index, latest.id(), inUse.terms());
    List<Reason> reasons = new ArrayList<>();
    BigDecimal freeFloat =
        isExempt(latest, inUse.read())
            ? latest.terms().freeFloat()
            : freeFloat(latest, held, reasons);
    double shares = shares(latest.terms().shares(), held.shares(), reasons);
    Terms terms =
        latest
            .terms()
            .withShares(shares)
            .under(latest.terms().rule(), latest.owners().withFreeFloat(freeFloat));
    return new Updated(SteppedTerms.withTerms(latest, terms), reasons);
  }

  private BigDecimal freeFloat(Candidate latest, Terms held, List<Reason> reasons) {
    BigDecimal now = latest.terms().freeFloat();
    BigDecimal domestic = FifSteps.domesticFactor(held.freeFloat());
    BigDecimal moved = now.subtract(domestic).abs();
    BigDecimal least = FifSteps.step(now).multiply(limits.exact(Parameter.GIMI_FIF_CHANGE_STEPS));
    boolean follows = moved.compareTo(least) >= 0;
    if (!latest
        .terms()
        .rule()
        .apply(latest.owners().withFreeFloat(held.freeFloat()))
        .equals(latest.terms().fif())) {
      reasons.add(
          ScreenRule.FIF_THRESHOLD.because(
              "Free float %s is %s from its factor of %s, %s %s, so its FIF %s"
                  .formatted(
                      Figures.exactPercent(now.doubleValue()),
                      Figures.exactPercent(moved.doubleValue()),
                      domestic.stripTrailingZeros().toPlainString(),
                      follows ? "at least" : "under",
                      Figures.exactPercent(least.doubleValue()),
                      follows ? "changes" : "stays"),
              moved.doubleValue(),
              least.doubleValue()));
    }
    return follows || FifSteps.domesticFactor(now).compareTo(domestic) == 0
        ? now
        : held.freeFloat();
  }

  private double shares(double now, double held, List<Reason> reasons) {
    double change = Math.abs(now - held);
    double least =
        Math.min(
            limits.of(Parameter.GIMI_SHARES_CHANGE),
            held * limits.of(Parameter.GIMI_SHARES_CHANGE_RATIO));
    if (Figures.reaches(change, least)
        || !Figures.exceeds(Math.max(now, held), Math.min(now, held))) {
      return now;
    }
    reasons.add(
        ScreenRule.SHARES_THRESHOLD.because(
            String.format(
                Locale.ROOT,
                "Its shares have changed by %,.0f, under %,.0f, so they stay",
                change,
                least),
            change,
            least));
    return held;
  }

  /** Whether its foreign limit has changed, or its free float been corrected, since a day. */
  private boolean isExempt(Candidate latest, LocalDate since) {
    Facts facts = index.facts();
    BigDecimal limit = ForeignLimits.on(facts.describe(latest.id(), since), facts.events(), since);
    return limit.compareTo(
                Objects.requireNonNullElse(latest.owners().foreignLimit(), BigDecimal.ONE))
            != 0
        || (latest.row().date().isAfter(since)
            && facts.securities().history(latest.id()).stream()
                .filter(row -> row.date().isAfter(since) && !row.date().isAfter(index.day()))
                .anyMatch(row -> row.listing().floatChange() == FloatChange.CORRECTION));
  }
}

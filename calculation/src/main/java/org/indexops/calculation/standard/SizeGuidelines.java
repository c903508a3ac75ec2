package org.indexops.calculation.standard;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The sizes at which one selection adds and deletes (Appendices IV and V).
 *
 * @param provisional in a transition's first review, the only securities that may be added
 */
record SizeGuidelines(Limits limits, boolean annual, @Nullable Set<SecurityId> provisional) {
  Optional<Reason> objection(Stock stock, Eligibility eligibility) {
    if (stock.member()) {
      return eligibility.toStay(stock, size(stock));
    }
    if (provisional == null) {
      return eligibility.toEnter(stock, size(stock));
    }
    return provisional.contains(stock.id())
        ? Optional.empty()
        : Optional.of(StandardRule.TRANSITION.because("Not in the provisional index"));
  }

  /** The margin of a stock that is large enough. */
  List<Reason> passed(Stock stock) {
    return !stock.member() && provisional != null
        ? List.of()
        : List.of(
            (stock.member() ? StandardRule.DELETION_SIZE : StandardRule.MINIMUM_SIZE)
                .because(
                    "Float cap %s reaches %s"
                        .formatted(Figures.usd(stock.cap()), Figures.usd(size(stock))),
                    stock.cap(),
                    size(stock)));
  }

  private double size(Stock stock) {
    CountryRules rules = stock.security().rules();
    if (!stock.member()) {
      return rules.minimumSize() * (annual ? 1 : limits.of(Parameter.STANDARD_QUARTERLY_SIZE));
    }
    return provisional != null && rules.transitionSize() > 0
        ? rules.transitionSize()
        : rules.minimumSize() * deletionShare();
  }

  double deletionShare() {
    return limits.of(
        annual ? Parameter.STANDARD_DELETION_SIZE : Parameter.STANDARD_QUARTERLY_DELETION_SIZE);
  }
}

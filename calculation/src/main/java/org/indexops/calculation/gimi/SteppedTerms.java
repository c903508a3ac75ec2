package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.Country;

/** A security's FIF in edition 2026: its nearest step, times its adjustment factors. */
final class SteppedTerms {
  private static final Country THAILAND = new Country("TH");

  private SteppedTerms() {}

  /** With the FIF before any factor. */
  static Candidate restated(Candidate security) {
    return withTerms(security, security.under(rule(security.country(), BigDecimal.ONE)));
  }

  /** By a row alone, with no factor. */
  static DatedTerms of(SecurityRow row) {
    return new DatedTerms(
        row.date(),
        DatedTerms.of(row).terms().under(rule(row.country(), BigDecimal.ONE), row.ownership()));
  }

  static Candidate withTerms(Candidate security, Terms terms) {
    double fullCap =
        terms.shares() == security.terms().shares()
            ? security.fullCap()
            : security.fullCap() / security.terms().shares() * terms.shares();
    return new Candidate(security.row(), security.country(), security.rules(), terms, fullCap);
  }

  /** For foreign room, liquidity and sanctions. */
  static BigDecimal factor(Candidate security, Factors factors, Limits limits) {
    return Restrictions.isSanctioned(security)
        ? BigDecimal.ZERO
        : factors
            .room()
            .multiply(
                factors.isIlliquid()
                    ? limits.exact(Parameter.GIMI_LIQUIDITY_FACTOR)
                    : BigDecimal.ONE);
  }

  /** A country's phasing scales the FIF that is held, and not the one that selects. */
  static Terms held(Candidate security, Factors factors, Limits limits) {
    return security.under(
        rule(
            security.country(),
            factor(security, factors, limits).multiply(security.rules().inclusion())));
  }

  private static FifRule rule(Country country, BigDecimal inclusion) {
    return new FifRule(
        country.equals(THAILAND) ? FifRule.Basis.NEAREST_STEP_THAI : FifRule.Basis.NEAREST_STEP,
        inclusion);
  }
}

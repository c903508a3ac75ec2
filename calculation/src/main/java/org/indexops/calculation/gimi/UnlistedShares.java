package org.indexops.calculation.gimi;

import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.universe.Candidate;

/** GIMI section 3.1.9: a company's size includes its unlisted classes, at a listed one's price. */
final class UnlistedShares {
  private UnlistedShares() {}

  /** In US dollars, for those that a security's row states. They follow its splits. */
  static double cap(Valuation market, Candidate security) {
    Screening stated = security.row().listing().screening();
    return stated.unlistedShares() == 0
        ? 0
        : stated.unlistedShares()
            * stated.conversionFactor()
            * market.shareHistory().factor(security.id(), security.row().date(), market.day())
            * security.fullCap()
            / security.terms().shares();
  }
}

package org.indexops.calculation.gimi;

import java.time.YearMonth;
import java.util.Optional;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.ShareClasses;

/** Measures a security between reviews, when no universe has been drawn. */
final class InterimMeasures {
  private InterimMeasures() {}

  static FifRule.Basis basis(Candidate security) {
    return SteppedTerms.restated(security).terms().rule().basis();
  }

  static double companySize(IndexDay index, Candidate security) {
    return ShareClasses.of(index, security).stream()
        .mapToDouble(one -> one.fullCap() + UnlistedShares.cap(index.market(), one))
        .sum();
  }

  /** A member's float counts before its adjustment factors. */
  static InterimSizing.Measured member(IndexDay index, Candidate security) {
    double fif = SteppedTerms.restated(security).fif();
    return new InterimSizing.Measured(companySize(index, security), security.fullCap() * fif, fif);
  }

  /** Empty if it cannot enter at any size. Its float counts after the factor for foreign room. */
  static Optional<InterimSizing.Measured> newcomer(IndexDay index, Candidate security) {
    Limits limits = index.limits();
    ForeignRoom room = new ForeignRoom(index.facts(), limits);
    if (!isEligible(index, security)
        || room.objection(
                security, index.book().memory().factors(security.id()), YearMonth.from(index.day()))
            .isPresent()
        || new Tradability(index.market(), limits).price(security).isPresent()) {
      return Optional.empty();
    }
    InterimSizing.Measured whole = member(index, security);
    double factor = room.ofNewcomer(security.foreignRoom()).doubleValue();
    return Optional.of(
        new InterimSizing.Measured(whole.size(), whole.floatCap() * factor, whole.fif()));
  }

  static boolean isEligible(IndexDay index, Candidate security) {

    return Markets.covers(security)
        && EquityUniverse.typeObjection(index, security).isEmpty()
        && Restrictions.ineligible(security).isEmpty()
        && Restrictions.ofNewcomer(
                security,
                index.book().memory().factors(security.id()),
                YearMonth.from(index.day()),
                index.limits())
            .isEmpty();
  }
}

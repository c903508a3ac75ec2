package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.util.Optional;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.ShareClasses;
import org.indexops.calendars.market.Country;

/** Measures a security between reviews, when no universe has been drawn. */
final class InterimMeasures {
  private InterimMeasures() {}

  static FifRule.Basis basis(IndexDay index, Candidate security) {
    return Edition.of(index).entryTerms().apply(index, security).rule().basis();
  }

  static double companySize(IndexDay index, Candidate security) {
    return Company.of(
            ShareClasses.of(index, security).stream().map(one -> new Line(one, null)).toList())
        .fullCap();
  }

  /** A member's float counts before its adjustment factors. */
  static InterimSizing.Measured member(IndexDay index, Candidate security) {
    double fif =
        security
            .under(new FifRule(basis(index, security), BigDecimal.ONE))
            .fif()
            .value()
            .doubleValue();
    return new InterimSizing.Measured(companySize(index, security), security.fullCap() * fif, fif);
  }

  /** Empty if it cannot enter at any size. Its float counts after the factor for foreign room. */
  static Optional<InterimSizing.Measured> newcomer(IndexDay index, Candidate security) {
    Limits limits = index.limits();
    if (!isEligible(index, security)
        || !Figures.reaches(security.foreignRoom(), limits.of(Parameter.GIMI_FOREIGN_ROOM))) {
      return Optional.empty();
    }
    InterimSizing.Measured whole = member(index, security);
    double factor =
        Figures.reaches(security.foreignRoom(), limits.of(Parameter.GIMI_FULL_FOREIGN_ROOM))
            ? 1
            : limits.of(Parameter.GIMI_LOW_ROOM_FACTOR);
    return Optional.of(
        new InterimSizing.Measured(whole.size(), whole.floatCap() * factor, whole.fif()));
  }

  static boolean isEligible(IndexDay index, Candidate security) {
    Screening screening = security.row().listing().screening();
    return Markets.covers(security)
        && EquityUniverse.typeObjection(index, security).isEmpty()
        && screening.restriction() == Restriction.NONE
        && (screening.files10k() || !security.country().equals(Country.US));
  }
}

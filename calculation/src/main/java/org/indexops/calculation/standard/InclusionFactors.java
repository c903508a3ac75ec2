package org.indexops.calculation.standard;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.Country;

/**
 * Which FIF a Standard index holds: Appendix II for NVDRs, Appendix VI for the Gulf, and Appendix
 * VII for changes at reviews.
 */
record InclusionFactors(IndexDay index, Limits limits) {
  static Fif domestic(Candidate security) {
    BigDecimal stated = security.row().listing().dif();
    return stated == null
        ? Fif.of(Ownership.unrestricted(security.terms().freeFloat()))
        : new Fif(stated);
  }

  /** NVDRs count only for existing constituents, and for an index's first ones. */
  Terms entering(Candidate security) {
    return terms(
        security,
        rule(
            security,
            index.day().equals(index.definition().baseDate()) && hasSizeableNvdrs(security)),
        security.owners());
  }

  /** Shares are always updated. The FIF is, unless a buffer or a quarterly threshold keeps it. */
  Terms staying(Candidate security, Terms held, ReviewDates review, Earlier earlier) {
    SecurityRow atLastNvdrReview =
        index.facts().describe(security.id(), earlier.semiAnnualCutOff());
    FifRule rule =
        rule(
            security,
            review.isSemiAnnual()
                ? hasSizeableNvdrs(security)
                : held.rule().basis() == FifRule.Basis.FOREIGN);
    Ownership owners =
        review.isSemiAnnual()
            ? security.owners()
            : security.owners().withNvdr(atLastNvdrReview.ownership().nvdr());
    if (isWithinBuffer(owners.freeFloat(), held.freeFloat())
        && !FloatCorrections.corrected(index, security.id(), held.freeFloat())) {
      owners = owners.withFreeFloat(held.freeFloat());
    }
    Terms fresh = terms(security, rule, owners);
    boolean nvdrsChanged =
        rule.basis() == FifRule.Basis.FOREIGN
            && nvdr(owners).compareTo(nvdr(atLastNvdrReview.ownership())) != 0;
    boolean limitRaised =
        limit(owners)
                    .compareTo(
                        limit(index.facts().describe(security.id(), earlier.cutOff()).ownership()))
                > 0
            || !ForeignLimits.raised(
                    security.id(),
                    held,
                    index.facts().securities(),
                    index.facts().events(),
                    index.day())
                .equals(held);
    boolean applies =
        Standard.isAnnual(review)
            || !rule.equals(held.rule())
            || nvdrsChanged
            || limitRaised
            || isSignificant(security, held, fresh);
    return applies ? fresh : held.withShares(fresh.shares());
  }

  /**
   * The cut-offs of the last review and of the last May or November one; the base date if there was
   * none.
   */
  record Earlier(LocalDate cutOff, LocalDate semiAnnualCutOff) {
    static Earlier than(IndexDay index) {
      return new Earlier(
          index.facts().timetable().implementedInYearTo(index.day()).stream()
              .map(ReviewDates::cutOff)
              .reduce(index.definition().baseDate(), (older, newer) -> newer),
          Geography.after(index.facts(), index.day()).rowsAsOf());
    }
  }

  boolean isWithinBuffer(BigDecimal freeFloat, BigDecimal held) {
    return freeFloat.subtract(held).abs().compareTo(limits.exact(Parameter.STANDARD_FLOAT_BUFFER))
        < 0;
  }

  boolean isSignificant(Candidate security, Terms held, Terms fresh) {
    BigDecimal change = fresh.fif().value().subtract(held.fif().value()).abs();
    Parameter size =
        security.country().equals(Country.US)
            ? Parameter.STANDARD_FIF_CHANGE_US
            : security.rules().isDeveloped()
                ? Parameter.STANDARD_FIF_CHANGE_DEVELOPED
                : Parameter.STANDARD_FIF_CHANGE_EMERGING;
    return change.compareTo(limits.exact(Parameter.STANDARD_FIF_CHANGE)) >= 0
        || Figures.reaches(change.doubleValue() * security.fullCap(), limits.usd(size));
  }

  private boolean hasSizeableNvdrs(Candidate security) {
    BigDecimal nvdr = security.owners().nvdr();
    return nvdr != null
        && nvdr.compareTo(limits.exact(Parameter.STANDARD_NVDR_SHARE)) >= 0
        && Figures.reaches(nvdr.doubleValue() * security.fullCap(), security.rules().minimumSize());
  }

  private FifRule rule(Candidate security, boolean withNvdrs) {
    FifRule.Basis basis =
        security.rules().domesticSelection() && index.definition().options().domestic()
            ? FifRule.Basis.DOMESTIC
            : withNvdrs ? FifRule.Basis.FOREIGN : FifRule.Basis.FOREIGN_WITHOUT_NVDR;
    // Standard holds standalone markets too, so a change of status scales none that it already held
    // in full.
    CountryRules atLaunch =
        index.facts().data().policy().country(security.country(), index.definition().baseDate());
    boolean heldInFull =
        atLaunch.minimumSize() > 0 && atLaunch.inclusion().compareTo(BigDecimal.ONE) == 0;
    return new FifRule(basis, heldInFull ? BigDecimal.ONE : security.rules().inclusion());
  }

  private static Terms terms(Candidate security, FifRule rule, Ownership owners) {
    BigDecimal stated = security.row().listing().dif();
    return rule.basis() == FifRule.Basis.DOMESTIC && stated != null
        ? new Terms(
            security.terms().shares(),
            owners.freeFloat(),
            new Fif(stated.multiply(rule.inclusion())),
            rule)
        : security.terms().under(rule, owners);
  }

  private static BigDecimal nvdr(Ownership owners) {
    return Objects.requireNonNullElse(owners.nvdr(), BigDecimal.ZERO);
  }

  private static BigDecimal limit(Ownership owners) {
    return Objects.requireNonNullElse(owners.foreignLimit(), BigDecimal.ONE);
  }
}

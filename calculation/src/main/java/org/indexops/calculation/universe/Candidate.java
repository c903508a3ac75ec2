package org.indexops.calculation.universe;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.event.ForeignLimits;
import org.indexops.calculation.fif.FifRule;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calendars.market.Country;

/**
 * One security as a selection sees it.
 *
 * @param terms its row's, brought forward to the day
 * @param fullCap in US dollars
 */
public record Candidate(
    SecurityRow row, Country country, CountryRules rules, Terms terms, double fullCap) {
  /** Empty unless the security has a row and a price by the day, and is still listed. */
  public static Optional<Candidate> of(Valuation market, Geography geography, SecurityId security) {
    Optional<SecurityRow> row = market.facts().securities().knownOn(security, market.day());
    if (row.isEmpty()
        || market.findQuote(security).isEmpty()
        || market.facts().events().isDelisted(security, market.day())) {
      return Optional.empty();
    }
    Terms terms = market.shareHistory().forward(security, DatedTerms.of(row.get()), market.day());
    Country country = geography.country(security);
    return Optional.of(
        new Candidate(
            ForeignLimits.applied(row.get(), market.facts().events(), market.day()),
            country,
            geography.rules(country),
            terms,
            terms.shares() / market.waitingFactor(security) * market.usdPrice(security)));
  }

  public SecurityId id() {
    return row.id();
  }

  /** A security with no {@code company_id} is a company of its own. */
  public String company() {
    return row.listing().companyId() == null
        ? "security " + id()
        : "company " + row.listing().companyId();
  }

  /** The same for every quotation of one security. */
  public String issue() {
    return row.listing().isin() == null ? "security " + id() : "isin " + row.listing().isin();
  }

  public Country listingCountry() {
    return Objects.requireNonNullElse(row.listing().listingCountry(), country);
  }

  public Ownership owners() {
    return row.ownership().withFreeFloat(terms.freeFloat());
  }

  public double fif() {
    return terms.fif().value().doubleValue();
  }

  public double floatCap() {
    return fullCap * fif();
  }

  /** A security with no stated room has all of it. */
  public double foreignRoom() {
    return Objects.requireNonNullElse(row.ownership().foreignRoom(), BigDecimal.ONE).doubleValue();
  }

  public Terms under(FifRule rule) {
    return terms.under(rule, owners());
  }
}

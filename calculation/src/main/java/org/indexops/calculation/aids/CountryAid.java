package org.indexops.calculation.aids;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.policy.Region;
import org.indexops.calendars.market.Country;

/** Appendix I: a company's country from its incorporation and its primary listing. */
public record CountryAid(Policy policy, LocalDate day) {
  /** Curaçao and Sint Maarten succeed the Netherlands Antilles. */
  private static final Set<String> SPECIAL_BENEFIT =
      Set.of("BS", "BM", "VG", "KY", "JE", "GG", "LU", "MH", "CW", "SX", "PA");

  private static final Map<String, Set<String>> LISTED_ABROAD =
      Map.of("IL", Set.of("US"), "RU", Set.of("GB", "US"), "CN", Set.of("HK"));
  private static final BigDecimal MOSTLY_HONG_KONG = new BigDecimal("0.8");

  public Finding<Country> of(Domicile company) {
    Country home = company.incorporatedIn();
    Country listing = company.listedIn();
    if (home.equals(listing)) {
      return Finding.of(home, "Incorporated and listed there");
    }
    if (LISTED_ABROAD.getOrDefault(home.code(), Set.of()).contains(listing.code())) {
      return Finding.of(home, "Incorporated there, and its universe takes listings in " + listing);
    }
    if (listing.code().equals("HK") && company.prcControlled()) {
      return company.hongKongShare().compareTo(MOSTLY_HONG_KONG) > 0
          ? Finding.of(listing, "Controlled from China, but earns over 80% in Hong Kong")
          : Finding.of(new Country("CN"), "Listed in Hong Kong and controlled from China");
    }
    if (listing.equals(Country.US)) {
      return company.files10k()
          ? Finding.of(listing, "Listed there, and files Forms 10-K and 10-Q")
          : Finding.undecided(
              "Incorporated in %s and listed in the US, without a Form 10-K".formatted(home));
    }
    if (SPECIAL_BENEFIT.contains(home.code())) {
      return Finding.of(
          listing,
          "Listed there, and incorporated in %s for its legal or tax benefits".formatted(home));
    }
    return isDevelopedEurope(home) && isDevelopedEurope(listing)
        ? Finding.of(listing, "Listed there, and incorporated elsewhere in developed Europe")
        : Finding.undecided(
            "Incorporated in %s and listed in %s: its shareholders, operations and headquarters must decide"
                .formatted(home, listing));
  }

  private boolean isDevelopedEurope(Country country) {
    CountryRules rules = policy.country(country, day);
    return rules.isDeveloped() && rules.region() == Region.EUROPE;
  }
}

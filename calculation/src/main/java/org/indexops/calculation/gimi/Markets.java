package org.indexops.calculation.gimi;

import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.Country;

/** A market is a country, except that developed Europe is one. */
final class Markets {
  static final String EUROPE = "Developed Europe";

  private Markets() {}

  static String of(Country country, CountryRules rules) {
    return rules.isDeveloped() && rules.region() == Region.EUROPE ? EUROPE : country.code();
  }

  static String of(Candidate security) {
    return of(security.country(), security.rules());
  }

  static String of(Geography geography, SecurityId security) {
    Country country = geography.country(security);
    return of(country, geography.rules(country));
  }

  static MarketStatus status(String market, Geography geography) {
    return market.equals(EUROPE)
        ? MarketStatus.DEVELOPED
        : geography.rules(new Country(market)).status();
  }

  static boolean covers(Candidate security) {
    return security.rules().status().isCovered() && security.rules().inclusion().signum() > 0;
  }
}

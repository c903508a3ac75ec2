package org.indexops.calculation.gimi;

import java.util.stream.Stream;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.Country;

/**
 * A market is a country, or a group of countries of one status. Developed Europe is such a group.
 */
final class Markets {
  static final String EUROPE = "Developed Europe";

  private Markets() {}

  static String of(Country country, CountryRules rules) {
    String group = rules.market().marketGroup();
    if (group != null) {
      return prefix(rules.status()) + group;
    }
    return rules.isDeveloped() && rules.region() == Region.EUROPE ? EUROPE : country.code();
  }

  static String of(Candidate security) {
    return of(security.country(), security.rules());
  }

  static String of(Geography geography, SecurityId security) {
    Country country = geography.country(security);
    return of(country, geography.rules(country));
  }

  /** A group's name starts with its status, and a country's is its code. */
  static MarketStatus status(String market, Geography geography) {
    return Stream.of(MarketStatus.values())
        .filter(status -> market.startsWith(prefix(status)))
        .findFirst()
        .orElseGet(() -> geography.rules(new Country(market)).status());
  }

  static boolean covers(Candidate security) {
    return security.rules().hasSizeSegments() && security.rules().inclusion().signum() > 0;
  }

  private static String prefix(MarketStatus status) {
    return status.name().charAt(0) + status.code().substring(1) + " ";
  }
}

package org.indexops.calculation.gimi;

import java.time.YearMonth;
import java.util.Optional;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.UniverseRule;
import org.indexops.calendars.market.Country;

/**
 * GIMI section 2.2.9 and Appendices I, IV, V and VI: what keeps a security out, whatever its
 * figures.
 */
final class Restrictions {
  private Restrictions() {}

  /** Why a security of an eligible type is not in the equity universe, if it is not. */
  static Optional<Reason> ineligible(Candidate security) {
    Screening stated = security.row().listing().screening();
    boolean american = security.country().equals(Country.US);
    if (american && stated.taxedAsPartnership()) {
      return Optional.of(UniverseRule.SECURITY_TYPE.because("It is taxed as a partnership"));
    }
    if (american && !stated.files10k()) {
      return Optional.of(ScreenRule.US_FILINGS.because("It files neither Form 10-K nor Form 10-Q"));
    }
    return isLocal(security) || security.rules().market().foreignListings()
        ? Optional.empty()
        : Optional.of(
            ScreenRule.FOREIGN_LISTING.because(
                "It is listed in %s, and foreign listings do not count for %s"
                    .formatted(security.listingCountry(), security.country())));
  }

  /** A member keeps its place under sanctions, and on a watch list. */
  static Optional<Reason> ofMember(Candidate security) {
    return switch (of(security)) {
      case ALERT_BOARD -> because("It is on an alert board");
      case CONCENTRATION -> because("It is under a notice of high shareholding concentration");
      case NONE, SANCTIONED, WATCH_LIST -> Optional.empty();
    };
  }

  /** {@code now} is the month in which it would enter. */
  static Optional<Reason> ofNewcomer(
      Candidate security, Factors factors, YearMonth now, Limits limits) {
    return switch (of(security)) {
      case ALERT_BOARD, CONCENTRATION -> ofMember(security);
      case SANCTIONED -> because("It is under sanctions, so it cannot be added");
      case WATCH_LIST -> because("It is on a watch list, so it cannot be added");
      case NONE -> AlertBoards.wait(factors, now, limits);
    };
  }

  static Optional<Reason> ofMigration(Candidate member) {
    return of(member) == Restriction.WATCH_LIST
        ? because("It is on a watch list, so it cannot move between Standard and Small Cap")
        : Optional.empty();
  }

  /** A company whose row has moved it is at home in both countries, until a review places it. */
  static boolean isLocal(Candidate listing) {
    return listing.listingCountry().equals(listing.country())
        || listing.listingCountry().equals(listing.row().country());
  }

  static boolean isSanctioned(Candidate security) {
    return of(security) == Restriction.SANCTIONED;
  }

  static Optional<Reason> sanction(Candidate security) {
    return isSanctioned(security)
        ? because("It is under sanctions, so its factor is 0")
        : Optional.empty();
  }

  private static Restriction of(Candidate security) {
    return security.row().listing().screening().restriction();
  }

  private static Optional<Reason> because(String text) {
    return Optional.of(ScreenRule.RESTRICTION.because(text));
  }
}

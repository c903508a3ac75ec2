package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.Country;

/**
 * Where a family places securities and countries. A security changes country at a semi-annual
 * review (Standard methodology, Appendix I), and a country changes status at any review (section
 * 3). In GIMI's edition 2026 it does so in November, or at the review after a reincorporation.
 *
 * @param rowsAsOf the day whose {@code securities} rows give each security's country
 * @param tableAsOf the day whose {@code countries} rows are in force
 * @param reincorporatedAsOf the day up to which a later row counts if it is of a reincorporation
 * @param edition whose defaults lie under those rows
 */
public record Geography(
    Facts facts,
    LocalDate rowsAsOf,
    LocalDate tableAsOf,
    LocalDate reincorporatedAsOf,
    GimiEdition edition) {
  public Geography(Facts facts, LocalDate rowsAsOf, LocalDate tableAsOf) {
    this(facts, rowsAsOf, tableAsOf, rowsAsOf, facts.family().edition());
  }

  /** After a day's close and any review implemented at it. */
  public static Geography after(Facts facts, LocalDate day) {
    Timetable timetable = facts.timetable();
    LocalDate base = facts.family().root().baseDate();
    Geography found =
        new Geography(facts, base, base, base, timetable.editionOf(YearMonth.from(base)));
    List<ReviewDates> reviews = new ArrayList<>(timetable.implementedInYearTo(day));
    // One November's review may be more than a year before the next one's.
    if (!reviews.isEmpty()
        && reviews.stream().noneMatch(review -> placesCompanies(timetable, review))) {
      reviews.addAll(0, timetable.implementedInYearTo(reviews.get(0).implement().minusDays(1)));
    }
    for (ReviewDates review : reviews) {
      GimiEdition edition = timetable.editionOf(review.period());
      LocalDate rows = placesCompanies(timetable, review) ? review.cutOff() : found.rowsAsOf();
      found =
          new Geography(
              facts,
              rows,
              review.implement(),
              edition.data().countriesYearly() ? review.cutOff() : rows,
              edition);
    }
    return found;
  }

  public Country country(SecurityId security) {
    Country placed = facts.describe(security, rowsAsOf).country();
    if (!reincorporatedAsOf.isAfter(rowsAsOf)
        || facts.describe(security, reincorporatedAsOf).country().equals(placed)) {
      return placed;
    }
    return facts.securities().history(security).stream()
        .filter(
            row ->
                row.date().isAfter(rowsAsOf)
                    && !row.date().isAfter(reincorporatedAsOf)
                    && row.listing().screening().reincorporated())
        .map(SecurityRow::country)
        .reduce(placed, (earlier, later) -> later);
  }

  public CountryRules rules(Country country) {
    return facts.data().policy().markets(edition).country(country, tableAsOf);
  }

  /** A root's own schedule has no lighter reviews, so each of them does. */
  private static boolean placesCompanies(Timetable timetable, ReviewDates review) {
    if (timetable.family().root().options().schedule() != null) {
      return true;
    }
    return timetable.editionOf(review.period()).data().countriesYearly()
        ? review.period().getMonth() == Month.NOVEMBER
        : review.isSemiAnnual();
  }
}

package org.indexops.calculation.policy;

import java.time.LocalDate;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.Country;

/**
 * Where a family places securities and countries. A security changes country at a semi-annual
 * review (Standard methodology, Appendix I), and a country changes status at any review (section
 * 3).
 *
 * @param rowsAsOf the day whose {@code securities} rows give each security's country
 * @param tableAsOf the day whose {@code countries} rows are in force
 */
public record Geography(Facts facts, LocalDate rowsAsOf, LocalDate tableAsOf) {
  /** After a day's close and any review implemented at it. */
  public static Geography after(Facts facts, LocalDate day) {
    LocalDate rows = facts.family().root().baseDate();
    LocalDate table = rows;
    for (ReviewDates review : facts.timetable().implementedInYearTo(day)) {
      table = review.implement();
      rows = review.isSemiAnnual() ? review.cutOff() : rows;
    }
    return new Geography(facts, rows, table);
  }

  public Country country(SecurityId security) {
    return facts.describe(security, rowsAsOf).country();
  }

  public CountryRules rules(Country country) {
    return facts.data().policy().country(country, tableAsOf);
  }
}

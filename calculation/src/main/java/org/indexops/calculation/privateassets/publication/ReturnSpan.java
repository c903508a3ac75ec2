package org.indexops.calculation.privateassets.publication;

import org.indexops.calendars.cycle.Coded;

/** A span that ends with a publication's quarter. */
public enum ReturnSpan implements Coded {
  QUARTER(3),
  ONE_YEAR(12),
  THREE_YEARS(36),
  FIVE_YEARS(60),
  TEN_YEARS(120),
  /** Since the series' level last started, at its base or after a withheld month. */
  SINCE_START(0);

  private final int months;

  ReturnSpan(int months) {
    this.months = months;
  }

  int months(int sinceStart) {
    return this == SINCE_START ? sinceStart : months;
  }

  /** In percent; a year's rate where the span is longer than a year (section 4.5.3). */
  static double rate(double growth, int months) {
    return ((months > 12 ? Math.pow(Math.max(growth, 0), 12.0 / months) : growth) - 1) * 100;
  }
}

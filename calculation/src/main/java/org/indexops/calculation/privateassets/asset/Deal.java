package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.time.YearMonth;

/** The purchase or the sale of a whole holding. */
public record Deal(LocalDate date, double price) {
  public YearMonth month() {
    return YearMonth.from(date);
  }
}

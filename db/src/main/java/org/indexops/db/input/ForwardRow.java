package org.indexops.db.input;

import java.time.LocalDate;
import org.indexops.calculation.security.CurrencyCode;

/** A row of {@code forwards}: an outright one-month rate. */
public record ForwardRow(LocalDate date, CurrencyCode currency, double perUsd) {

  /** From a row that is spelt as one of {@code fx}. */
  public static ForwardRow of(FxRow quoted) {
    return new ForwardRow(quoted.date(), quoted.currency(), quoted.perUsd());
  }
}

package org.indexops.db.input;

import java.time.LocalDate;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** A row of {@code prices}. Without a currency, the close is in the security's. */
public record PriceRow(
    LocalDate date,
    SecurityId security,
    double close,
    @Nullable Double volume,
    @Nullable CurrencyCode currency) {
  public PriceRow(LocalDate date, SecurityId security, double close, @Nullable Double volume) {
    this(date, security, close, volume, null);
  }
}

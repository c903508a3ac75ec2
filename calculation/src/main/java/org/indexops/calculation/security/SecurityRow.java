package org.indexops.calculation.security;

import java.time.LocalDate;
import java.util.Objects;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of a security, known from {@code date}. Its shares are as of that date. With no
 * GICS code, it keeps any that an earlier row gave.
 */
public record SecurityRow(
    LocalDate date,
    SecurityId id,
    String name,
    Country country,
    CurrencyCode currency,
    @Nullable Gics gics,
    double shares,
    Ownership ownership,
    Listing listing) {

  /** Where it trades, and so whose holidays and closures it follows. */
  public Country market() {
    return Objects.requireNonNullElse(listing.listingCountry(), country);
  }
}

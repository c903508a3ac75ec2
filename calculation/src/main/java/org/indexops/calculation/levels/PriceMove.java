package org.indexops.calculation.levels;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.SecurityId;

/** A security's close over its previous one, after adjusting for events. */
public record PriceMove(
    SecurityId security, LocalDate date, Quote before, Quote after, double factor) {
  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s moved %+.1f%% on %s after adjusting for events, from %s %s to %s %s",
        security,
        (factor - 1) * 100,
        date,
        plain(before.price()),
        before.currency(),
        plain(after.price()),
        after.currency());
  }

  private static String plain(double price) {
    return BigDecimal.valueOf(price).stripTrailingZeros().toPlainString();
  }
}

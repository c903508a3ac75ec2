package org.indexops.calculation.levels;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/**
 * A security's close over its previous one, after adjusting for events; or a currency's rate over
 * its previous one.
 *
 * @param doubt the split or bonus issue that the move calls into question, in words
 */
public record PriceMove(
    String subject,
    LocalDate date,
    String from,
    String to,
    double factor,
    boolean ofRate,
    @Nullable String doubt) {
  public PriceMove(
      String subject, LocalDate date, String from, String to, double factor, boolean ofRate) {
    this(subject, date, from, to, factor, ofRate, null);
  }

  public PriceMove(SecurityId security, LocalDate date, Quote before, Quote after, double factor) {
    this(
        security.value(),
        date,
        plain(before.price()) + " " + before.currency(),
        plain(after.price()) + " " + after.currency(),
        factor,
        false);
  }

  /** The factor is that of the currency's value in dollars. */
  static PriceMove ofRate(CurrencyCode currency, LocalDate date, double before, double after) {
    return ofRate(currency.code(), date, before, after);
  }

  static PriceMove ofRate(String rate, LocalDate date, double before, double after) {
    return new PriceMove(
        rate, date, plain(before), plain(after) + " per USD", before / after, true);
  }

  PriceMove doubting(String event) {
    return new PriceMove(subject, date, from, to, factor, ofRate, event);
  }

  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s moved %+.1f%% on %s%s, from %s to %s%s",
        subject,
        (factor - 1) * 100,
        date,
        ofRate ? "" : " after adjusting for events",
        from,
        to,
        doubt == null ? "" : ", " + doubt);
  }

  private static String plain(double price) {
    return BigDecimal.valueOf(price).stripTrailingZeros().toPlainString();
  }
}

package org.indexops.calculation.event;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.security.SecurityId;

/**
 * What one share became between two closes. Amounts are in the security's currency.
 *
 * @param capital large special dividends and spun-off shares, less subscriptions paid
 * @param dividends what a total return index reinvests
 * @param largeSpecials the part of {@code capital} on which a net index pays tax
 */
public record Entitlement(double shares, double capital, double dividends, double largeSpecials) {
  public static final Entitlement NONE = new Entitlement(1, 0, 0, 0);

  /** The close times the price adjustment factor. */
  public double worth(double close) {
    return close * shares + capital;
  }

  /** With the other's cash, which is per share held at the start too. */
  public Entitlement plusCash(Entitlement other) {
    return new Entitlement(
        shares,
        capital + other.capital,
        dividends + other.dividends,
        largeSpecials + other.largeSpecials);
  }

  /**
   * Follows one share through its ex-dates.
   *
   * @param largeFrom the part of the previous close from which a special dividend adjusts the price
   * @param spunPrice a spun-off share's price, in this security's currency
   */
  public static Entitlement of(
      List<ExDay> days,
      double previousClose,
      BigDecimal largeFrom,
      ToDoubleFunction<SecurityId> spunPrice) {
    double shares = 1;
    double capital = 0;
    double dividends = 0;
    double largeSpecials = 0;
    BigDecimal large = largeFrom.multiply(BigDecimal.valueOf(previousClose));
    for (ExDay day : days) {
      BigDecimal specials = BigDecimal.ZERO;
      for (CorporateEvent event : day.events()) {
        if (event.terms() instanceof EventTerms.Dividend dividend) {
          dividends += shares * dividend.amount();
        } else if (event.terms() instanceof EventTerms.SpecialDividend special) {
          specials = specials.add(BigDecimal.valueOf(special.amount()));
        } else if (event.terms() instanceof EventTerms.Rights rights && day.takenUp(rights)) {
          capital -= shares * rights.ratio().perShare() * rights.price();
        } else if (event.terms() instanceof EventTerms.SpinOff spinOff) {
          capital += shares * spinOff.ratio().perShare() * spunPrice.applyAsDouble(spinOff.spun());
        }
      }
      // One day's special dividends are sized together, however many rows state them.
      BigDecimal paid = specials.multiply(BigDecimal.valueOf(shares));
      if (paid.compareTo(large) >= 0) {
        largeSpecials += paid.doubleValue();
      } else {
        dividends += paid.doubleValue();
      }
      shares *= day.shares();
    }
    return new Entitlement(shares, capital + largeSpecials, dividends, largeSpecials);
  }
}

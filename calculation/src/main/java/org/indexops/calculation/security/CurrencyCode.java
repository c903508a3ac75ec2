package org.indexops.calculation.security;

import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An ISO 4217 currency, or {@code GBX} for pence. */
public record CurrencyCode(String code) implements Comparable<CurrencyCode> {
  private static final Set<String> ISO =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());
  public static final CurrencyCode USD = new CurrencyCode("USD");
  public static final CurrencyCode GBP = new CurrencyCode("GBP");
  public static final CurrencyCode PENCE = new CurrencyCode("GBX");

  public CurrencyCode {
    if (!ISO.contains(code) && !code.equals("GBX")) {
      throw new IllegalArgumentException(
          "expected an ISO 4217 currency such as USD, or GBp for pence");
    }
  }

  /** Ignores letter case, except where it tells pounds from pence. */
  public static CurrencyCode parse(String text) {
    if (text.equals("GBp")) {
      return PENCE;
    }
    if (text.equalsIgnoreCase("GBP") && !text.equals("GBP")) {
      throw new IllegalArgumentException(
          "ambiguous: expected GBP for pounds, or GBp or GBX for pence");
    }
    return new CurrencyCode(text.toUpperCase(Locale.ROOT));
  }

  /** The currency in which exchange rates are given: pounds for pence. */
  public CurrencyCode major() {
    return equals(PENCE) ? GBP : this;
  }

  public int unitsPerMajor() {
    return equals(PENCE) ? 100 : 1;
  }

  @Override
  public int compareTo(CurrencyCode other) {
    return code.compareTo(other.code);
  }

  @Override
  public String toString() {
    return code;
  }

  /** Written out, because the generated pair is slow until it is fully compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CurrencyCode that && code.equals(that.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }
}

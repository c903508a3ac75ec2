package org.indexops.calculation.security;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ISO 4217 currency, the offshore yuan {@code CNH}, or a minor unit such as {@code GBX}. */
public record CurrencyCode(String code) implements Comparable<CurrencyCode> {
  private static final Set<String> MAJOR =
      Stream.concat(
              Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
              Stream.of("CNH"))
          .collect(Collectors.toUnmodifiableSet());
  private static final Map<String, MinorUnit> MINOR =
      MinorUnit.ALL.stream().collect(Collectors.toUnmodifiableMap(MinorUnit::code, unit -> unit));
  public static final CurrencyCode USD = new CurrencyCode("USD");
  public static final CurrencyCode GBP = new CurrencyCode("GBP");
  public static final CurrencyCode PENCE = new CurrencyCode("GBX");

  public CurrencyCode {
    if (!MAJOR.contains(code) && !MINOR.containsKey(code)) {
      throw new IllegalArgumentException(
          "expected an ISO 4217 currency such as USD, or a minor unit such as GBp or ZAc");
    }
  }

  /** Every currency in which a rate can be given, in order of code. */
  public static List<CurrencyCode> majors() {
    return MAJOR.stream().sorted().map(CurrencyCode::new).toList();
  }

  /** Takes capitals or small letters. Mixed case marks a minor unit, and must be a known one. */
  public static CurrencyCode parse(String text) {
    for (MinorUnit unit : MinorUnit.ALL) {
      if (unit.spellings().contains(text)) {
        return new CurrencyCode(unit.code());
      }
    }
    if (text.equalsIgnoreCase("GBP") && !text.equals("GBP")) {
      throw new IllegalArgumentException(
          "ambiguous: expected GBP for pounds, or GBp or GBX for pence");
    }
    CurrencyCode currency = new CurrencyCode(text.toUpperCase(Locale.ROOT));
    if (!text.equals(currency.code) && !text.equals(text.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          "ambiguous: mixed case marks a minor unit, such as GBp, ZAc or USc, and this is none; expected %s if that is meant"
              .formatted(currency));
    }
    return currency;
  }

  /** The currency in which exchange rates are given: pounds for pence. */
  public CurrencyCode major() {
    MinorUnit unit = MINOR.get(code);
    return unit == null ? this : new CurrencyCode(unit.major());
  }

  public int unitsPerMajor() {
    MinorUnit unit = MINOR.get(code);
    return unit == null ? 1 : unit.perMajor();
  }

  public boolean isMinor() {
    return MINOR.containsKey(code);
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

package org.indexops.intake.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.indexops.calculation.index.PublishedAs;

/** Reads how an index is named and quoted to clients. */
final class PublicationKeys {
  static final List<String> KEYS = List.of("isin", "ticker", "decimals");
  static final String ISIN = "[A-Za-z]{2}[A-Za-z0-9]{9}[0-9]";
  static final int MOST_DECIMALS = 12;
  static final int LONGEST_TICKER = 40;

  private PublicationKeys() {}

  static PublishedAs read(YamlMapping keys) {
    Optional<String> isin = keys.optional("isin", PublicationKeys::isin);
    if (isin.isPresent() && !hasItsCheckDigit(isin.get())) {
      keys.warn(
          "isin", "its check digit is wrong, so it may be mistyped; it is published as it stands");
    }
    return new PublishedAs(
        isin.orElse(null),
        keys.optional("ticker", PublicationKeys::ticker).orElse(null),
        keys.optional("decimals", text -> Scalars.whole(text, 0, MOST_DECIMALS)).orElse(null));
  }

  private static String isin(String text) {
    if (!text.matches(ISIN)) {
      throw new IllegalArgumentException(
          "expected an ISIN: two letters, nine letters or digits, and a check digit");
    }
    return text.toUpperCase(Locale.ROOT);
  }

  private static String ticker(String text) {
    if (text.length() > LONGEST_TICKER) {
      throw new IllegalArgumentException(
          "expected at most %s characters".formatted(LONGEST_TICKER));
    }
    return Scalars.line(text);
  }

  /** ISO 6166: Luhn's sum over the digits, with A to Z as 10 to 35. */
  private static boolean hasItsCheckDigit(String isin) {
    StringBuilder digits = new StringBuilder();
    isin.chars().forEach(letter -> digits.append(Character.digit(letter, Character.MAX_RADIX)));
    digits.reverse();
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int term = (digits.charAt(i) - '0') * (i % 2 + 1);
      sum += term / 10 + term % 10;
    }
    return sum % 10 == 0;
  }
}

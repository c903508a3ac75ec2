package org.indexops.calendars.market;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An ISO 3166 alpha-2 country, which also names that country's main equity market. */
public record Country(String code) implements Comparable<Country> {
  private static final Set<String> CODES = Set.of(Locale.getISOCountries());
  public static final Country US = new Country("US");

  public Country {
    if (!CODES.contains(code)) {
      throw new IllegalArgumentException("expected an ISO 3166 alpha-2 country, such as US or GB");
    }
  }

  /** Reads a code in either letter case. */
  public static Country parse(String text) {
    return new Country(text.toUpperCase(Locale.ROOT));
  }

  public String englishName() {
    return new Locale("", code).getDisplayCountry(Locale.ENGLISH);
  }

  @Override
  public int compareTo(Country other) {
    return code.compareTo(other.code);
  }

  @Override
  public String toString() {
    return code;
  }

  /** Written out, because the generated pair is slow until it is fully compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Country that && code.equals(that.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }
}

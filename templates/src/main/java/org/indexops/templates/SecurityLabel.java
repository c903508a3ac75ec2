package org.indexops.templates;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** How a notice names a security. */
public record SecurityLabel(String id, String name, CountryLabel country) {
  static final Comparator<SecurityLabel> BY_COUNTRY_AND_NAME =
      Comparator.comparing((SecurityLabel security) -> security.country().code())
          .thenComparing(SecurityLabel::name, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(SecurityLabel::id);

  public SecurityLabel(String id, String name, String countryCode) {
    this(id, name, new CountryLabel(countryCode));
  }

  /** Puts a notice's lines in the order in which clients look for them. */
  static <T> List<T> sorted(List<T> lines, Function<T, SecurityLabel> security) {
    return lines.stream().sorted(Comparator.comparing(security, BY_COUNTRY_AND_NAME)).toList();
  }
}

package org.indexops.templates;

import java.util.Locale;

/** How a notice names the country with an ISO 3166 alpha-2 code. */
public record CountryLabel(String code) {
  public String name() {
    return new Locale("", code).getDisplayCountry(Locale.ENGLISH);
  }
}

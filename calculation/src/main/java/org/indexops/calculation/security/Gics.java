package org.indexops.calculation.security;

import java.util.regex.Pattern;

/** An eight-digit GICS sub-industry code. */
public record Gics(String code) {
  private static final Pattern EIGHT_DIGITS = Pattern.compile("[0-9]{8}");

  public Gics {
    if (!EIGHT_DIGITS.matcher(code).matches()) {
      throw new IllegalArgumentException("expected an 8-digit GICS code, such as 55101010");
    }
  }

  @Override
  public String toString() {
    return code;
  }
}

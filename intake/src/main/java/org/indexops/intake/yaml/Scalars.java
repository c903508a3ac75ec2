package org.indexops.intake.yaml;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Parsers of single values. Each says what it expected in an IllegalArgumentException. */
public final class Scalars {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})");

  private Scalars() {}

  public static String line(String text) {
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException("expected one line of text");
    }
    return text;
  }

  static LocalDate date(String text) {
    String expected = "expected a date such as 2018-12-31";
    // A longer text that parses has a signed year, which no calendar or database holds.
    if (text.length() != 10) {
      throw new IllegalArgumentException(expected);
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(expected, e);
    }
  }

  static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw new IllegalArgumentException("expected true or false");
    };
  }

  static double positive(String text) {
    if (!DECIMAL.matcher(text).matches() || Double.parseDouble(text) <= 0) {
      throw new IllegalArgumentException("expected a positive number");
    }
    return Double.parseDouble(text);
  }

  /** A decimal, which may carry a percent sign. */
  static BigDecimal number(String text) {
    boolean percent = text.endsWith("%");
    String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
    if (!DECIMAL.matcher(digits).matches()) {
      throw new IllegalArgumentException("expected a number");
    }
    return new BigDecimal(digits).movePointLeft(percent ? 2 : 0);
  }

  static int whole(String text, int least, int most) {
    if (!text.matches("[0-9]{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw new IllegalArgumentException(
          "expected a whole number from %s to %s".formatted(least, most));
    }
    return Integer.parseInt(text);
  }

  /** From 0 to 1, written as a fraction or a percentage. */
  static double share(String text) {
    BigDecimal share = isNumber(text) ? number(text) : BigDecimal.TEN;
    if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException(
          "expected a percentage from 0% to 100%, such as 5%, or a fraction, such as 0.05");
    }
    return share.doubleValue();
  }

  static double positiveShare(String text) {
    double share = share(text);
    if (share == 0) {
      throw new IllegalArgumentException("expected more than 0%");
    }
    return share;
  }

  private static boolean isNumber(String text) {
    return DECIMAL.matcher(text.replaceFirst("\\s*%$", "")).matches();
  }
}

package org.indexops.calculation.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.indexops.calculation.security.SecurityId;

/**
 * One cell of the table {@code attributes} that is not empty.
 *
 * @param column spelt as a field is
 * @param text a number is in plain digits with a decimal point, and may end in %
 */
public record AttributeValue(LocalDate date, SecurityId security, String column, String text) {
  /** The text of a cell that says there is no value. It takes back one loaded for the same date. */
  public static final String NO_VALUE = "n/a";

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?%?");

  public boolean hasValue() {
    return !text.equals(NO_VALUE);
  }

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Empty if it is not a number. A percentage is a fraction. */
  public OptionalDouble number() {
    if (!isNumber(text)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        text.endsWith("%")
            ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2).doubleValue()
            : Double.parseDouble(text));
  }
}

package org.indexops.calculation.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * One security's value of a field.
 *
 * @param text as it is shown; a calculated number has ten significant digits
 * @param number null for text that is no number
 */
record FieldValue(String text, @Nullable Double number) {
  private static final MathContext SHOWN = new MathContext(10);

  static FieldValue of(String text) {
    return new FieldValue(text, null);
  }

  static FieldValue of(double number) {
    return new FieldValue(plain(number), number);
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
  }

  static String percent(double fraction) {
    return BigDecimal.valueOf(fraction)
            .movePointRight(2)
            .round(new MathContext(13))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }
}

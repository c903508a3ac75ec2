package org.indexops.intake.cell;

import java.nio.charset.StandardCharsets;

/** Reads the commonest numbers, such as 1234.5, without a regular expression. */
public final class PlainNumber {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };

  private PlainNumber() {}

  /** NaN unless the text is short and all digits, with at most one point between them. */
  public static double parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return parse(bytes, 0, bytes.length);
  }

  /** The same for a file's bytes, from one up to another. */
  public static double parse(byte[] text, int from, int to) {
    int length = to - from;
    if (length == 0 || length > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    int decimals = 0;
    for (int i = 0; i < length; i++) {
      byte next = text[from + i];
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + (next - '0');
      } else if (next == '.' && decimals == 0 && i > 0 && i < length - 1) {
        decimals = length - 1 - i;
      } else {
        return Double.NaN;
      }
    }
    // Both are exact doubles, so the quotient is rounded once, as Double.parseDouble rounds it.
    return digits / POWERS_OF_TEN[decimals];
  }
}

package org.indexops.intake;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input, and where.
 *
 * @param line counted from 1; 0 if the fault is not on one line
 * @param expected a clause such as "expected a positive number"
 */
public record Fault(
    String file, int line, @Nullable String column, @Nullable String value, String expected) {
  private static final int LONGEST_VALUE = 60;

  public static Fault inFile(String file, String expected) {
    return new Fault(file, 0, null, null, expected);
  }

  /** Such as: {@code prices.csv, line 7, column close, value "n/a": expected a positive number}. */
  @Override
  public String toString() {
    return file
        + (line > 0 ? ", line " + line : "")
        + (column == null ? "" : ", column " + shown(column))
        + (value == null ? "" : value.isEmpty() ? ", empty" : ", value \"" + shown(value) + "\"")
        + ": "
        + expected;
  }

  private static String shown(String text) {
    String cut = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    return cut.replaceAll("\\p{Cc}", "?");
  }
}

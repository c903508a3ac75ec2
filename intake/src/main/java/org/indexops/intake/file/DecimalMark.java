package org.indexops.intake.file;

import java.util.regex.Pattern;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/** The two ways to write 1234.5. Some texts, such as 1,250, can be read in both. */
public enum DecimalMark implements Coded {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 60;

  private final char sign;
  private final Pattern form;
  private final Pattern grouping;

  DecimalMark(char sign, char other) {
    String group = "[" + other + " '’\u00A0\u2009\u202F]";
    String decimal = "[" + sign + "]";
    String ungrouped = "(?:\\d+%1$s?\\d*|%1$s\\d+)(?:[eE][+-]?\\d{1,3})?".formatted(decimal);
    String thousands = "[1-9]\\d{0,2}(" + group + ")\\d{3}(?:\\1\\d{3})*";
    String lakhs = "[1-9]\\d?(" + group + ")(?:\\d\\d\\2)+\\d{3}";
    this.sign = sign;
    this.form =
        Pattern.compile(
            "[+-]?(?:%s|(?:%s|%s)(?:%s\\d*)?)".formatted(ungrouped, thousands, lakhs, decimal));
    this.grouping = Pattern.compile(group);
  }

  /** The number with a point and no grouping, or null if it cannot be written so with this mark. */
  @Nullable String plain(String text) {
    return text.length() <= LONGEST && form.matcher(text).matches()
        ? grouping.matcher(text).replaceAll("").replace(sign, '.')
        : null;
  }

  /** The one mark with which a text can be read, or null if both or neither will do. */
  static @Nullable DecimalMark shownBy(String text) {
    boolean point = POINT.plain(text) != null;
    if (point == (COMMA.plain(text) != null)) {
      return null;
    }
    return point ? POINT : COMMA;
  }

  static boolean isNumber(String text) {
    return POINT.plain(text) != null || COMMA.plain(text) != null;
  }
}

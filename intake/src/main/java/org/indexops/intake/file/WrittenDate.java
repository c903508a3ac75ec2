package org.indexops.intake.file;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date's three parts as written, before anything is decided about the whole column.
 *
 * @param fixed whether the spelling itself says that {@code first} is the day
 */
record WrittenDate(
    int first, int second, int year, boolean fixed, boolean shortYear, boolean dotted) {
  private static final Pattern MIDNIGHT =
      Pattern.compile(
          "(?:T|,? +)(?:0?0:00(?::00(?:[.,]0+)?)?|12:00(?::00)? ?AM)$", Pattern.CASE_INSENSITIVE);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})([-/.])(\\d\\d?|\\p{Alpha}{3,9})\\2(\\d\\d?)");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20|21)\\d\\d)()(0[1-9]|1[0-2])(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile(
          "(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/. ]{0,2}(?<month>\\p{Alpha}{3,9})[-/., ]{0,2}(?<year>\\d{4}|\\d\\d)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile(
          "(?<month>\\p{Alpha}{3,9})[-/. ]{1,2}(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(?<year>\\d{4}|\\d\\d)");
  private static final int LONGEST = 50;
  private static final int FIRST_SHORT_YEAR = 1970;

  /** Null if the text is no date. */
  static @Nullable WrittenDate of(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    String text =
        MIDNIGHT.matcher(cell.replace('\u00A0', ' ').replace('\u202F', ' ')).replaceFirst("");
    for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return of(parts.group(4), parts.group(3), parts.group(1), true, false);
      }
    }
    Matcher digits = YEAR_LAST.matcher(text);
    if (digits.matches()) {
      return of(
          digits.group(1), digits.group(3), digits.group(4), false, digits.group(2).equals("."));
    }
    for (Pattern form : List.of(DAY_AND_NAME, NAME_AND_DAY)) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return of(parts.group("day"), parts.group("month"), parts.group("year"), true, false);
      }
    }
    return null;
  }

  private static @Nullable WrittenDate of(
      String first, String second, String year, boolean fixed, boolean dotted) {
    int month = month(second);
    int number = Integer.parseInt(year);
    boolean shortYear = year.length() == 2;
    return month == 0
        ? null
        : new WrittenDate(
            Integer.parseInt(first),
            month,
            shortYear ? FIRST_SHORT_YEAR + Math.floorMod(number - FIRST_SHORT_YEAR, 100) : number,
            fixed,
            shortYear,
            dotted);
  }

  /** Digits, or an English name or the start of one. 0 for anything else. */
  static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  /** The one order in which this can be read, or null if it shows none. */
  @Nullable DateOrder order() {
    if (fixed || (first > 12) == (second > 12)) {
      return null;
    }
    return first > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  boolean needsOrder() {
    return !fixed && first != second;
  }

  String iso(DateOrder order) {
    boolean dayFirst = fixed || order != DateOrder.MONTH_FIRST;
    return year + twoDigits(dayFirst ? second : first) + twoDigits(dayFirst ? first : second);
  }

  private static String twoDigits(int part) {
    return (part < 10 ? "-0" : "-") + part;
  }
}

package org.indexops.intake.file;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indexops.intake.cell.Cells;
import org.jspecify.annotations.Nullable;

/** Turns one column's dates into ISO. All of them must put the day and the month in one order. */
final class DateColumn {
  private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,]0+)?");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern YEAR_MONTH =
      Pattern.compile("(?<year>\\d{4})[-/](?<month>\\d\\d?)(?:-01)?");
  private static final Pattern MONTH_YEAR =
      Pattern.compile("(?<month>\\d\\d?|\\p{Alpha}{3,9})[-/. ](?<year>\\d{4})");
  private static final String SETTING =
      "\"dates: day_first\" or \"dates: month_first\" in feeds.yaml";

  private final @Nullable DateOrder declared;
  private final LookAhead.InColumn ahead;
  private @Nullable DateOrder order;
  private boolean searched;

  DateColumn(@Nullable DateOrder declared, LookAhead.InColumn ahead) {
    this.declared = declared;
    this.ahead = ahead;
    this.order = declared == DateOrder.SERIAL ? null : declared;
  }

  /** A text that is no date comes back as it is, for the cell's parser to refuse. */
  String iso(String text, Consumer<String> warning) {
    if (Cells.isIsoDate(text)) {
      return text;
    }
    WrittenDate date = WrittenDate.of(text);
    if (date == null) {
      return fromSerial(text);
    }
    if (date.shortYear() && (declared == null || declared == DateOrder.SERIAL)) {
      throw new IllegalArgumentException(
          "ambiguous: any part could be the year; expected a year of four digits, or " + SETTING);
    }
    return date.iso(date.needsOrder() ? orderOf(date, warning) : DateOrder.DAY_FIRST);
  }

  /** A spreadsheet turns 2019-08 into the first day of that month. */
  static String isoMonth(String text) {
    for (Pattern form : List.of(YEAR_MONTH, MONTH_YEAR)) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return String.format(
            Locale.ROOT, "%s-%02d", parts.group("year"), WrittenDate.month(parts.group("month")));
      }
    }
    return text;
  }

  private DateOrder orderOf(WrittenDate date, Consumer<String> warning) {
    DateOrder shown = date.order();
    if (order == null) {
      order = shown;
    }
    if (order == null && !searched) {
      searched = true;
      order = ahead.first(DateColumn::shownBy).orElse(null);
    }
    if (order == null && date.dotted()) {
      warning.accept(
          "read as day.month.year, as dates with dots are written; \"dates: day_first\" in feeds.yaml confirms it");
      order = DateOrder.DAY_FIRST;
    }
    if (order == null) {
      throw new IllegalArgumentException(
          "ambiguous: no date in this column shows whether the day or the month comes first; expected YYYY-MM-DD, or "
              + SETTING);
    }
    if (shown != null && shown != order) {
      throw new IllegalArgumentException(
          "expected a date with the %s, as %s"
              .formatted(
                  order.code().replace('_', ' '),
                  order == declared ? "feeds.yaml says" : "elsewhere in this column"));
    }
    return order;
  }

  private static @Nullable DateOrder shownBy(String text) {
    WrittenDate date = WrittenDate.of(text);
    return date == null ? null : date.order();
  }

  private String fromSerial(String text) {
    Matcher serial = SERIAL.matcher(text);
    if (!serial.matches()) {
      return text;
    }
    if (declared != DateOrder.SERIAL) {
      throw new IllegalArgumentException(
          "looks like a spreadsheet's day number, which may count from 1900 or 1904; expected a date, or \"dates: serial\" in feeds.yaml for 1900");
    }
    return SERIAL_ZERO.plusDays(Integer.parseInt(serial.group(1))).toString();
  }
}

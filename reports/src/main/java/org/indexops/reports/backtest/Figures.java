package org.indexops.reports.backtest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.OptionalDouble;

/** How the report prints numbers and days. */
final class Figures {
  static final String NONE = "–";

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

  private Figures() {}

  /** What rounds to zero has no sign. */
  static String percent(double fraction) {
    return BigDecimal.valueOf(fraction)
            .movePointRight(2)
            .setScale(2, RoundingMode.HALF_UP)
            .toPlainString()
            .replace('-', '−')
        + "%";
  }

  static String percent(OptionalDouble fraction) {
    return fraction.isPresent() ? percent(fraction.getAsDouble()) : NONE;
  }

  static String level(double level) {
    return String.format(Locale.ROOT, "%,.2f", level);
  }

  static String count(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String day(LocalDate day) {
    return DAY.format(day);
  }
}

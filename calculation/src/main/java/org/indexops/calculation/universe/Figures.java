package org.indexops.calculation.universe;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Compares and words the figures of selection. A figure on its threshold, give or take rounding,
 * reaches it.
 */
public final class Figures {
  private static final double ROUNDING = 1e-12;

  private Figures() {}

  public static boolean reaches(double figure, double threshold) {
    return figure >= threshold - Math.abs(threshold) * ROUNDING;
  }

  public static boolean exceeds(double figure, double threshold) {
    return figure > threshold + Math.abs(threshold) * ROUNDING;
  }

  public static String usd(double amount) {
    // A review words two amounts for each security, and a formatter would take a tenth of its time.
    if (amount >= 1e7 && amount < 1e18) {
      StringBuilder millions = new StringBuilder().append(Math.round(amount / 1e6));
      for (int at = millions.length() - 3; at > 0; at -= 3) {
        millions.insert(at, ',');
      }
      return "USD " + millions + "m";
    }
    return String.format(Locale.ROOT, amount < 1e7 ? "USD %,.2fm" : "USD %,.0fm", amount / 1e6);
  }

  public static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.1f%%", fraction * 100);
  }

  /** With up to four decimals, for a figure that may lie close to its threshold. */
  public static String exactPercent(double fraction) {
    return BigDecimal.valueOf(fraction * 100)
            .setScale(4, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }
}

package org.indexops.calculation.universe;

import java.time.YearMonth;
import java.util.List;

/** How one security traded in each of up to twelve whole months. Month 0 is the latest. */
public final class TradedMonths {
  /**
   * One month.
   *
   * @param ratio its median traded value, times the days traded, over the float cap at its end
   * @param open the days on which the market traded
   */
  record Month(double ratio, int traded, int open) {}

  private final YearMonth last;
  private final List<Month> months;

  TradedMonths(YearMonth last, List<Month> months) {
    this.last = last;
    this.months = months;
  }

  /** Month 0. */
  public YearMonth last() {
    return last;
  }

  public int count() {
    return months.size();
  }

  /** Over some months, going back from one of them. 0 for none. */
  public double atvr(int latest, int count) {
    return count == 0
        ? 0
        : months.subList(latest, latest + count).stream().mapToDouble(Month::ratio).sum()
            / count
            * 12;
  }

  /** The part of the market's days in those months on which the security traded. */
  public double daysTraded(int latest, int count) {
    int traded = 0;
    int open = 0;
    for (Month month : months.subList(latest, latest + count)) {
      traded += month.traded();
      open += month.open();
    }
    return traded == 0 ? 0 : (double) traded / Math.max(open, traded);
  }
}

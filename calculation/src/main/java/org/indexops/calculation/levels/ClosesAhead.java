package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.Arrays;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calendars.market.DayCalendar;

/**
 * Every security's latest close for each of the next few business days, laid out by day. Closes are
 * kept by security, so reading one day straight from them would miss the cache at every security.
 */
final class ClosesAhead {
  private static final int DAYS = 16;

  private final DatedValues[] closes;
  private final int[] cursor;
  private final int[] days = new int[DAYS];
  private final double[][] prices;
  private final int[][] priceDays;
  private int row = DAYS - 1;
  private int rows;

  ClosesAhead(int slots) {
    closes = new DatedValues[slots];
    cursor = new int[slots];
    prices = new double[DAYS][slots];
    priceDays = new int[DAYS][slots];
  }

  /** Starts on a security, from the next day on. */
  void follow(int slot, DatedValues own, LocalDate today) {
    closes[slot] = own;
    cursor[slot] = own.lastUpTo(today);
    fill(slot, row + 1);
  }

  /** Days come in order, and {@code followed} changes only through {@link #follow}. */
  void advance(LocalDate next, int[] followed) {
    if (++row < rows && days[row] == next.toEpochDay()) {
      return;
    }
    if (row < rows) {
      Arrays.fill(cursor, -1);
    }
    // A live close is a single day, and should not pay for sixteen.
    rows = rows == 0 ? 1 : DAYS;
    row = 0;
    LocalDate day = next;
    for (int i = 0; i < rows; i++, day = DayCalendar.BUSINESS_DAYS.next(day)) {
      days[i] = (int) day.toEpochDay();
    }
    for (int slot : followed) {
      fill(slot, 0);
    }
  }

  /** By slot. */
  double[] prices() {
    return prices[row];
  }

  /** The epoch day of each price, or the least int where there is none. */
  int[] priceDays() {
    return priceDays[row];
  }

  private void fill(int slot, int from) {
    DatedValues own = closes[slot];
    int position = cursor[slot];
    for (int i = from; i < rows; i++) {
      position = own.advance(position, days[i]);
      prices[i][slot] = position < 0 ? 0 : own.value(position);
      priceDays[i][slot] = position < 0 ? Integer.MIN_VALUE : own.epochDay(position);
    }
    cursor[slot] = position;
  }
}

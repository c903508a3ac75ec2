package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.Arrays;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calendars.market.DayCalendar;

/**
 * Every security's close on each of the next few business days, in one small array. Closes are kept
 * by security, so reading one day straight from them would miss the cache at every security.
 */
final class ClosesAhead {
  /** An odd number of cache lines, so that one day's closes do not all fall in the same set. */
  private static final int DAYS = 88;

  private final DatedValues[] closes;
  private final int[] cursor;
  private final int[] days = new int[DAYS];
  private final double[] prices;
  private int row = DAYS - 1;
  private int rows;

  ClosesAhead(int slots) {
    closes = new DatedValues[slots];
    cursor = new int[slots];
    prices = new double[slots * DAYS];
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
    // A live close is a single day, and should not pay for more.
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

  /** NaN if the security has no close of that very date. */
  double today(int slot) {
    return prices[slot * DAYS + row];
  }

  DatedValues of(int slot) {
    return closes[slot];
  }

  private void fill(int slot, int from) {
    DatedValues own = closes[slot];
    int position = cursor[slot];
    int start = slot * DAYS;
    if (from < rows
        && own.copyWeekdays(
            position + 1, days[from], days[rows - 1], rows - from, prices, start + from)) {
      position += rows - from;
    } else {
      for (int i = from; i < rows; i++) {
        position = own.advance(position, days[i]);
        prices[start + i] =
            position >= 0 && own.epochDay(position) == days[i] ? own.value(position) : Double.NaN;
      }
    }
    cursor[slot] = position;
  }
}

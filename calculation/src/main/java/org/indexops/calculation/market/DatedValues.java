package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.SortedMap;

/**
 * One series of numbers by day, in primitive arrays. A missing day carries the last value forward.
 */
public final class DatedValues {
  public static final DatedValues EMPTY = new DatedValues(new int[0], new double[0]);

  private static final int NEAR = 8;

  private final int[] days;
  private final double[] values;
  private final boolean weekdaysOnly;

  /**
   * Keeps the arrays, which the caller must not change. Days are epoch days, strictly ascending.
   */
  public DatedValues(int[] days, double[] values) {
    if (days.length != values.length) {
      throw new IllegalArgumentException("expected one value for each day");
    }
    for (int i = 1; i < days.length; i++) {
      if (days[i] <= days[i - 1]) {
        throw new IllegalArgumentException("expected days in ascending order");
      }
    }
    this.days = days;
    this.values = values;
    weekdaysOnly = hasOnlyWeekdays(days);
  }

  /** A part of a series needs no checking again. */
  private DatedValues(DatedValues whole, int from, int to) {
    days = Arrays.copyOfRange(whole.days, from, to);
    values = Arrays.copyOfRange(whole.values, from, to);
    weekdaysOnly = whole.weekdaysOnly || hasOnlyWeekdays(days);
  }

  private static boolean hasOnlyWeekdays(int[] days) {
    for (int day : days) {
      // Day 0 was a Thursday.
      if (Math.floorMod(day + 3, 7) >= 5) {
        return false;
      }
    }
    return true;
  }

  public static DatedValues of(SortedMap<LocalDate, Double> values) {
    return new DatedValues(
        values.keySet().stream().mapToInt(day -> (int) day.toEpochDay()).toArray(),
        values.values().stream().mapToDouble(value -> value).toArray());
  }

  public int size() {
    return days.length;
  }

  /** The position of the last value on or before a day, or -1. */
  public int lastUpTo(LocalDate day) {
    int wanted = (int) day.toEpochDay();
    int from = 0;
    int to = days.length;
    // Days are about evenly spread, so a guess spares most of a long search's misses of the cache.
    if (to > 4 * NEAR && days[0] <= wanted && wanted <= days[to - 1]) {
      int guess = (int) ((long) (wanted - days[0]) * (to - 1) / (days[to - 1] - days[0]));
      from = guess > NEAR && days[guess - NEAR] <= wanted ? guess - NEAR : from;
      to = guess + NEAR < to && days[guess + NEAR] > wanted ? guess + NEAR : to;
    }
    int found = Arrays.binarySearch(days, from, to, wanted);
    return found >= 0 ? found : -found - 2;
  }

  /** The position of the first value on or after a day, or -1. */
  public int firstFrom(LocalDate day) {
    int position = lastUpTo(day.minusDays(1)) + 1;
    return position < days.length ? position : -1;
  }

  public LocalDate day(int position) {
    return LocalDate.ofEpochDay(days[position]);
  }

  public double value(int position) {
    return values[position];
  }

  public int epochDay(int position) {
    return days[position];
  }

  /** As {@link #lastUpTo}, walking on from a position not after it. For loops over days. */
  public int advance(int from, int epochDay) {
    int position = from;
    while (position + 1 < days.length && days[position + 1] <= epochDay) {
      position++;
    }
    return position;
  }

  /**
   * Copies the values of consecutive weekdays, if those from a position on are exactly them, and
   * says whether it did.
   */
  public boolean copyWeekdays(
      int position, int firstDay, int lastDay, int count, double[] into, int at) {
    boolean whole =
        weekdaysOnly
            && position + count <= days.length
            && days[position] == firstDay
            && days[position + count - 1] == lastDay;
    if (whole) {
      System.arraycopy(values, position, into, at, count);
    }
    return whole;
  }

  /** The values from one position up to, but not including, another. */
  public DatedValues part(int from, int to) {
    return from == 0 && to == days.length ? this : new DatedValues(this, from, to);
  }
}

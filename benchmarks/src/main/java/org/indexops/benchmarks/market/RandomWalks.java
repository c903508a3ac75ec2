package org.indexops.benchmarks.market;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.indexops.calendars.market.DayCalendar;

/** Daily closes to four decimals, so that a file holds exactly what memory does. */
final class RandomWalks {
  private RandomWalks() {}

  static double[] of(long seed, int days, double start, double dailyMove) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] closes = new double[days];
    double price = start;
    for (int day = 0; day < days; day++) {
      closes[day] = Math.max(1, Math.round(price * 1e4)) / 1e4;
      price *= 1 + dailyMove * (2 * random.nextDouble() - 1);
    }
    return closes;
  }

  static List<LocalDate> businessDays(LocalDate first, int count) {
    return Stream.iterate(first, DayCalendar.BUSINESS_DAYS::next).limit(count).toList();
  }
}

package org.indexops.reports.backtest;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calendars.market.DayCalendar;

/**
 * The statistics of one series of daily levels. One that the series is too short for is empty.
 *
 * @param levels at least one
 */
record Performance(NavigableMap<LocalDate, Double> levels) {
  /** Every weekday has a level, and a holiday's return is zero. */
  private static final int WEEKDAYS_IN_A_YEAR = 261;

  private static final double DAYS_IN_A_YEAR = 365.25;

  /** {@code depth} is zero or less. */
  record Drawdown(double depth, LocalDate peak, LocalDate trough) {}

  LocalDate first() {
    return levels.firstKey();
  }

  LocalDate last() {
    return levels.lastKey();
  }

  double lastLevel() {
    return levels.lastEntry().getValue();
  }

  Performance between(LocalDate from, LocalDate to) {
    return new Performance(levels.subMap(from, true, to, true));
  }

  /** Empty from a level of zero, which a decrement can reach. */
  OptionalDouble totalReturn() {
    double start = levels.firstEntry().getValue();
    return start > 0 ? OptionalDouble.of(lastLevel() / start - 1) : OptionalDouble.empty();
  }

  OptionalDouble yearlyRate() {
    double years = ChronoUnit.DAYS.between(first(), last()) / DAYS_IN_A_YEAR;
    return last().isBefore(DayCalendar.BUSINESS_DAYS.previousOrSame(first().plusYears(1)))
        ? OptionalDouble.empty()
        : totalReturn().stream().map(total -> Math.pow(1 + total, 1 / years) - 1).findAny();
  }

  OptionalDouble volatility() {
    return yearlyDeviation(dailyReturns().values());
  }

  /** Over the days on which both have a return. */
  OptionalDouble trackingError(Performance benchmark) {
    Map<LocalDate, Double> theirs = benchmark.dailyReturns();
    List<Double> differences = new ArrayList<>();
    dailyReturns()
        .forEach(
            (day, own) -> {
              Double other = theirs.get(day);
              if (other != null) {
                differences.add(own - other);
              }
            });
    return yearlyDeviation(differences);
  }

  /** Each calendar year that has a return, from the last level before it. */
  SortedMap<Integer, Performance> byYear() {
    SortedMap<Integer, Performance> years = new TreeMap<>();
    for (int year = first().getYear(); year <= last().getYear(); year++) {
      LocalDate eve =
          Objects.requireNonNullElse(levels.lowerKey(LocalDate.of(year, 1, 1)), first());
      LocalDate end = requireNonNull(levels.floorKey(LocalDate.of(year, 12, 31)));
      if (end.isAfter(eve)) {
        years.put(year, between(eve, end));
      }
    }
    return years;
  }

  NavigableMap<LocalDate, Double> drawdowns() {
    NavigableMap<LocalDate, Double> drawdowns = new TreeMap<>();
    double peak = 0;
    for (Map.Entry<LocalDate, Double> level : levels.entrySet()) {
      peak = Math.max(peak, level.getValue());
      drawdowns.put(level.getKey(), peak == 0 ? 0 : level.getValue() / peak - 1);
    }
    return drawdowns;
  }

  Drawdown largestDrawdown() {
    Map.Entry<LocalDate, Double> trough =
        Collections.min(drawdowns().entrySet(), Map.Entry.comparingByValue());
    LocalDate peak =
        Collections.max(
                levels.headMap(trough.getKey(), true).entrySet(), Map.Entry.comparingByValue())
            .getKey();
    return new Drawdown(trough.getValue(), peak, trough.getKey());
  }

  private Map<LocalDate, Double> dailyReturns() {
    Map<LocalDate, Double> returns = new LinkedHashMap<>();
    double previous = 0;
    for (Map.Entry<LocalDate, Double> level : levels.entrySet()) {
      if (previous > 0) {
        returns.put(level.getKey(), level.getValue() / previous - 1);
      }
      previous = level.getValue();
    }
    return returns;
  }

  private static OptionalDouble yearlyDeviation(Collection<Double> daily) {
    if (daily.size() < 2) {
      return OptionalDouble.empty();
    }
    double mean = daily.stream().mapToDouble(value -> value).sum() / daily.size();
    double squares = daily.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return OptionalDouble.of(Math.sqrt(squares / (daily.size() - 1) * WEEKDAYS_IN_A_YEAR));
  }
}

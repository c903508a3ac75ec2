package org.indexops.calculation.reconcile;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.jspecify.annotations.Nullable;

/**
 * One series on the days that both calculators have. Differences are theirs less ours, in basis
 * points.
 */
public record LevelComparison(SeriesCurrency currency, Variant variant, List<Day> days) {
  /**
   * One day.
   *
   * @param returnDifference since the day before in the comparison; null on its first
   */
  public record Day(
      LocalDate date,
      double ours,
      double theirs,
      double difference,
      @Nullable Double returnDifference,
      boolean isBreak) {}

  public static LevelComparison of(
      SeriesCurrency currency,
      Variant variant,
      Map<LocalDate, Double> ours,
      SortedMap<LocalDate, Double> theirs,
      Tolerance tolerance) {
    List<Day> days = new ArrayList<>();
    theirs.forEach(
        (date, other) -> {
          Double own = ours.get(date);
          if (own != null) {
            Day last = days.isEmpty() ? null : days.get(days.size() - 1);
            double difference = change(own, other);
            days.add(
                new Day(
                    date,
                    own,
                    other,
                    difference,
                    last == null ? null : change(last.theirs(), other) - change(last.ours(), own),
                    tolerance.isExceededBy(difference)));
          }
        });
    return new LevelComparison(currency, variant, List.copyOf(days));
  }

  public List<Day> breaks() {
    return days.stream().filter(Day::isBreak).toList();
  }

  /** Such as {@code USD price}. */
  public String label() {
    return currency + " " + variant.code();
  }

  /** A decrement can take a level to nothing, and any other level is then wholly different. */
  private static double change(double from, double to) {
    return (from == 0 ? Math.signum(to) : to / from - 1) * Tolerance.PER_UNIT;
  }
}

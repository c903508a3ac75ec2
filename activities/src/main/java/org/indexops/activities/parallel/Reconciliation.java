package org.indexops.activities.parallel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.reconcile.ConstituentComparison;
import org.indexops.calculation.reconcile.Discrepancy;
import org.indexops.calculation.reconcile.LevelComparison;
import org.indexops.calculation.reconcile.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * One index against another calculator's figures.
 *
 * @param notCompared sentences on what they give and we have nothing to hold against
 */
public record Reconciliation(
    IndexId index,
    String name,
    Tolerance tolerance,
    List<LevelComparison> series,
    List<ConstituentComparison> constituents,
    List<String> notCompared) {
  private static final int CAUSES_NAMED = 5;

  public NavigableSet<LocalDate> days() {
    return days(LevelComparison::days, day -> true);
  }

  public NavigableSet<LocalDate> breaks() {
    return days(LevelComparison::breaks, ConstituentComparison::isBreak);
  }

  /** A day's break in a few sentences, with its largest causes. */
  public String describe(LocalDate date) {
    List<String> sentences = new ArrayList<>();
    for (LevelComparison levels : series) {
      levels.breaks().stream()
          .filter(day -> day.date().equals(date))
          .forEach(
              day ->
                  sentences.add(
                      "On %s the other calculator's %s level of %s is %s and ours is %s: %s bp, against a tolerance of %s."
                          .formatted(
                              date,
                              levels.label(),
                              index,
                              figure(day.theirs()),
                              figure(day.ours()),
                              basisPoints(day.difference()),
                              tolerance)));
    }
    constituents.stream()
        .filter(day -> day.date().equals(date))
        .map(ConstituentComparison::discrepancies)
        .forEach(
            found ->
                sentences.add(
                    found.isEmpty()
                        ? "The constituents agree."
                        : "The constituents of %s on %s differ in: %s%s."
                            .formatted(
                                index,
                                date,
                                found.stream()
                                    .limit(CAUSES_NAMED)
                                    .map(Reconciliation::describe)
                                    .collect(Collectors.joining("; ")),
                                found.size() > CAUSES_NAMED
                                    ? "; and %s more".formatted(found.size() - CAUSES_NAMED)
                                    : "")));
    return String.join(" ", sentences);
  }

  /** Signed, to two places; empty if not known. */
  public static String basisPoints(@Nullable Double figure) {
    return figure == null
        ? ""
        : Math.abs(figure) < 0.005 ? "0.00" : String.format(Locale.ROOT, "%+.2f", figure);
  }

  /** To ten digits. */
  public static String figure(double figure) {
    return new BigDecimal(figure, new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  private static String describe(Discrepancy found) {
    return "%s %s%s%s"
        .formatted(
            found.security(),
            found.item().code(),
            found.event() == null ? "" : ", from the event " + found.event().label(),
            found.size() == null ? "" : " (%s bp)".formatted(basisPoints(found.size())));
  }

  private NavigableSet<LocalDate> days(
      Function<LevelComparison, List<LevelComparison.Day>> ofLevels,
      Predicate<ConstituentComparison> counted) {
    return Stream.concat(
            series.stream()
                .flatMap(levels -> ofLevels.apply(levels).stream())
                .map(LevelComparison.Day::date),
            constituents.stream().filter(counted).map(ConstituentComparison::date))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}

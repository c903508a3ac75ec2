package org.indexops.calculation.reconcile;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/**
 * What another calculator gives for one index. Of two levels for one series and day, the later
 * holds.
 */
public record OtherFigures(List<OtherLevel> levels, List<OtherConstituent> constituents) {
  public OtherFigures on(Predicate<LocalDate> days) {
    return new OtherFigures(
        levels.stream().filter(row -> days.test(row.date())).toList(),
        constituents.stream().filter(row -> days.test(row.date())).toList());
  }
}

package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A month that differs from the publication before.
 *
 * @param revision only if both publications show the month
 * @param submissions the numbers of those that caused it
 */
public record RestatedMonth(
    PrivateSegment segment,
    YearMonth month,
    Kind kind,
    @Nullable Revised revision,
    List<Integer> submissions) {
  /** How it differs. */
  public enum Kind implements Coded {
    REVISED,
    NOW_PUBLISHED,
    NOW_WITHHELD
  }

  /** The total return, in percent. */
  public record Revised(double before, double after) {
    public double basisPoints() {
      return (after - before) * 100;
    }
  }
}

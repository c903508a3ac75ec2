package org.indexops.calculation.index;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One review within a family.
 *
 * @param index the derived index whose own schedule it is on; null for the family's, which is the
 *     root's
 */
public record ReviewId(@Nullable IndexId index, YearMonth period) implements Comparable<ReviewId> {
  private static final Comparator<ReviewId> ORDER =
      Comparator.comparing(ReviewId::period)
          .thenComparing(ReviewId::index, Comparator.nullsFirst(Comparator.naturalOrder()));

  public static ReviewId ofFamily(YearMonth period) {
    return new ReviewId(null, period);
  }

  public boolean isFamilyWide() {
    return index == null;
  }

  /** Whether both are on one schedule. */
  public boolean sharesScheduleWith(ReviewId other) {
    return Objects.equals(index, other.index);
  }

  /** The index after which it is named. */
  public IndexId indexIn(IndexId family) {
    return Objects.requireNonNullElse(index, family);
  }

  @Override
  public int compareTo(ReviewId other) {
    return ORDER.compare(this, other);
  }

  /** Such as "2027-02", or "2027-03 of TOP30". */
  @Override
  public String toString() {
    return index == null ? period.toString() : period + " of " + index;
  }
}

package org.indexops.calculation.rulebook;

import java.util.List;

/** What a screen asks of a field. Bounds are inclusive, and a percentage is a fraction. */
public sealed interface Condition {
  /** Countries and currencies are in upper case; regions and statuses are their codes. */
  record In(List<String> values) implements Condition {
    public In {
      values = List.copyOf(values);
    }
  }

  /** The values are spelt as for {@link In}. */
  record NotIn(List<String> values) implements Condition {
    public NotIn {
      values = List.copyOf(values);
    }
  }

  record AtLeast(double bound) implements Condition {}

  record AtMost(double bound) implements Condition {}
}

package org.indexops.calculation.capping;

import java.util.List;

/** The outcome of capping: weights that meet every limit, or why there are none. */
public sealed interface Capped {
  /** They add up to 1, in the order of the uncapped weights. */
  @SuppressWarnings("ArrayRecordComponent") // For hot loops; never compared.
  record Met(double[] weights) implements Capped {}

  /**
   * No weights meet the limits.
   *
   * @param room the most that weights can add up to under them
   * @param companies whether the limits on companies are among those that leave no more room
   * @param groupings the names of the groupings that are
   */
  record Unmet(double room, boolean companies, List<String> groupings) implements Capped {}

  /** The other limits can be met, but not with the large companies as light as is asked. */
  record TooConcentrated() implements Capped {}
}

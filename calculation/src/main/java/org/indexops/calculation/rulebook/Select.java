package org.indexops.calculation.rulebook;

import java.util.List;
import org.indexops.calendars.cycle.Coded;

/**
 * How many of the securities that pass the screens are taken, and which.
 *
 * @param enterWithin no more than the count
 * @param stayWithin no less than the count
 */
public record Select(
    Field rankBy,
    Order order,
    int count,
    int enterWithin,
    int stayWithin,
    List<GroupLimit> atMost) {
  public enum Order implements Coded {
    DESCENDING,
    ASCENDING
  }

  /** The most securities that may share one value of a field. */
  public record GroupLimit(Field field, int count) {}

  public Select {
    atMost = List.copyOf(atMost);
  }

  /** The largest, with no buffer and no limit on groups. */
  public static Select top(int count, Field rankBy) {
    return new Select(rankBy, Order.DESCENDING, count, count, count, List.of());
  }
}

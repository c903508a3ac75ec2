package org.indexops.calculation.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.market.BadDataException;

/**
 * Days closed in one go.
 *
 * @param states after each day on which an index was launched or changed its members, and after the
 *     last day
 * @param held the wild moves of the first day, if they kept it from closing
 */
public record Stretch(List<ClosedDay> days, List<FamilyState> states, List<PriceMove> held) {

  /**
   * Closes up to a day, or up to the eve of one that is held or has bad data. Only the first day's
   * trouble is reported, so everything before a bad day gets published.
   *
   * @param start makes a close that stands at the last published day
   * @param released whether a person has accepted a day's wild moves
   */
  public static Stretch close(
      Supplier<DailyClose> start, LocalDate through, Predicate<LocalDate> released) {
    DailyClose close = start.get();
    List<ClosedDay> days = new ArrayList<>();
    List<FamilyState> states = new ArrayList<>();
    while (!close.nextDay().isAfter(through)) {
      ClosedDay day;
      try {
        day = close.close();
        if (day.altersMembers() || close.nextDay().isAfter(through)) {
          states.add(close.state());
        }
      } catch (BadDataException e) {
        if (days.isEmpty()) {
          throw e;
        }
        return close(start, days.get(days.size() - 1).date(), released);
      }
      if (!day.wildMoves().isEmpty() && !released.test(day.date())) {
        return days.isEmpty()
            ? new Stretch(List.of(), List.of(), day.wildMoves())
            : close(start, days.get(days.size() - 1).date(), released);
      }
      days.add(day);
    }
    return new Stretch(days, states, List.of());
  }

  public List<Level> levels() {
    return days.stream().flatMap(day -> day.levels().stream()).toList();
  }

  public List<Change> changes() {
    return days.stream().flatMap(day -> day.changes().stream()).toList();
  }

  public List<Warning> warnings() {
    return days.stream().flatMap(day -> day.warnings().stream()).toList();
  }
}

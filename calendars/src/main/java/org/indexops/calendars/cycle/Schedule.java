package org.indexops.calendars.cycle;

import java.time.Month;
import java.util.List;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * When an index that sets its own dates is reviewed.
 *
 * @param months in order, each once
 * @param calendar its days are those on which all these markets trade; with none, Monday to Friday
 * @param implement never {@link DayRule.DaysBefore}
 * @param announce null for the calendar's first day after the cut-off
 */
public record Schedule(
    List<Month> months,
    List<Country> calendar,
    DayRule implement,
    DayRule cutOff,
    @Nullable DayRule announce,
    IfClosed ifClosed) {
  /** Where a named weekday moves when the calendar is shut on it. */
  public enum IfClosed implements Coded {
    PREVIOUS,
    NEXT
  }

  public Schedule {
    months = months.stream().distinct().sorted().toList();
    calendar = List.copyOf(calendar);
    if (implement instanceof DayRule.DaysBefore) {
      throw new IllegalArgumentException(
          "expected an implementation day that names a day of a month");
    }
  }
}

package org.indexops.calendars.cycle;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calendars.market.DayCalendar;

/**
 * The monthly GICS timetable, in US trading days.
 *
 * @param notice days from the second announcement to the month's last
 */
public record GicsSchedule(DayCalendar us, int notice) {
  public GicsDates dates(YearMonth period) {
    LocalDate first = us.firstOf(period);
    LocalDate last = us.lastOf(period);
    LocalDate second = us.shift(last, -notice);
    return new GicsDates(period, first, second.isBefore(first) ? first : second, last);
  }

  public List<GicsDates> touching(LocalDate from, LocalDate to) {
    return Stream.iterate(
            YearMonth.from(from),
            month -> !month.isAfter(YearMonth.from(to)),
            month -> month.plusMonths(1))
        .map(this::dates)
        .toList();
  }

  /** The first announcement day on or after the day on which a new code became known. */
  public LocalDate announcementOf(LocalDate known) {
    GicsDates month = dates(YearMonth.from(known));
    if (!known.isAfter(month.first())) {
      return month.first();
    }
    return known.isAfter(month.second())
        ? us.firstOf(month.period().plusMonths(1))
        : month.second();
  }
}

package org.indexops.calendars.market;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * One market's scheduled trading days. It refuses to guess outside its coverage.
 *
 * @param weeks each trading week, by the day from which it holds
 * @param holidays closed days and their names, which may be empty
 * @param extraDays days that trade although their trading week says otherwise
 */
public record TradingCalendar(
    Country country,
    String source,
    LocalDate first,
    LocalDate last,
    NavigableMap<LocalDate, Set<DayOfWeek>> weeks,
    Map<LocalDate, String> holidays,
    Set<LocalDate> extraDays)
    implements DayCalendar {

  public TradingCalendar {
    weeks = Collections.unmodifiableNavigableMap(new TreeMap<>(weeks));
    holidays = Map.copyOf(holidays);
    extraDays = Set.copyOf(extraDays);
  }

  public boolean covers(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  @Override
  public boolean isOpen(LocalDate day) {
    if (!covers(day)) {
      throw new CalendarException(
          "The trading calendar of %s covers %s to %s, and %s is needed. Extend it in calendars/%s.calendar in your home folder (see docs/calendars.md)."
              .formatted(country, first, last, day, country));
    }
    Set<DayOfWeek> week = requireNonNull(weeks.floorEntry(day)).getValue();
    return extraDays.contains(day)
        || (week.contains(day.getDayOfWeek()) && !holidays.containsKey(day));
  }

  public Optional<String> holidayName(LocalDate day) {
    return Optional.ofNullable(holidays.get(day)).filter(name -> !name.isEmpty());
  }
}

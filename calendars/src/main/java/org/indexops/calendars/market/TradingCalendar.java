package org.indexops.calendars.market;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One market's scheduled trading days. It refuses to guess outside its coverage.
 *
 * @param weeks each trading week, by the day from which it holds
 * @param holidays closed days and their names, which may be empty
 * @param extraDays days that trade although their trading week says otherwise
 * @param projections the days that the exchange has not confirmed
 */
public record TradingCalendar(
    Country country,
    String source,
    LocalDate first,
    LocalDate last,
    NavigableMap<LocalDate, Set<DayOfWeek>> weeks,
    Map<LocalDate, String> holidays,
    Set<LocalDate> extraDays,
    List<Projection> projections)
    implements DayCalendar {

  /**
   * Days whose holidays follow from rules, and not from the exchange's announcement.
   *
   * @param estimated the rules are not the exchange's own, or its dates move with the moon
   */
  public record Projection(LocalDate first, LocalDate last, boolean estimated) {
    boolean has(LocalDate day) {
      return !day.isBefore(first) && !day.isAfter(last);
    }

    /** What is left of it once some days are confirmed. */
    Stream<Projection> without(LocalDate from, LocalDate to) {
      return Stream.of(
              new Projection(first, Collections.min(List.of(last, from.minusDays(1))), estimated),
              new Projection(Collections.max(List.of(first, to.plusDays(1))), last, estimated))
          .filter(part -> !part.last.isBefore(part.first));
    }
  }

  /** One whose days are all confirmed. */
  public TradingCalendar(
      Country country,
      String source,
      LocalDate first,
      LocalDate last,
      NavigableMap<LocalDate, Set<DayOfWeek>> weeks,
      Map<LocalDate, String> holidays,
      Set<LocalDate> extraDays) {
    this(country, source, first, last, weeks, holidays, extraDays, List.of());
  }

  public TradingCalendar {
    weeks = Collections.unmodifiableNavigableMap(new TreeMap<>(weeks));
    holidays = Map.copyOf(holidays);
    extraDays = Set.copyOf(extraDays);
    projections = List.copyOf(projections);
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

  /** Empty if the exchange has confirmed whether it trades that day. */
  public Optional<Projection> projection(LocalDate day) {
    return projections.stream().filter(days -> days.has(day)).findFirst();
  }

  /** A holiday's name, if it has one, and whether it is only projected: "Labor Day, projected". */
  public Optional<String> describeHoliday(LocalDate day) {
    return Stream.concat(
            holidayName(day).stream(), projection(day).map(days -> "projected").stream())
        .reduce((name, mark) -> name + ", " + mark);
  }
}

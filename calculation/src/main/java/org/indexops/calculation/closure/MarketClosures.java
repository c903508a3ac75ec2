package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;

/** Tells unexpected closures from scheduled holidays, and finds the day a market trades again. */
public record MarketClosures(List<Closure> closures, TradingCalendars calendars) {

  /** A closure declared on a scheduled holiday is no surprise, and postpones nothing. */
  public boolean strikes(Country country, LocalDate day, Closure.Kind kind) {
    return closures.contains(new Closure(day, country, kind))
        && calendars.find(country).map(calendar -> calendar.isOpen(day)).orElse(true);
  }

  /**
   * Empty while nobody can tell.
   *
   * @param daysWithPrices after the closure, ascending; asked for only if the country has no
   *     calendar
   */
  public Optional<Reopening> reopening(
      Country country, LocalDate closed, int lag, Supplier<List<LocalDate>> daysWithPrices) {
    List<LocalDate> days =
        calendars
            .find(country)
            .map(calendar -> Stream.iterate(calendar.next(closed), calendar::next))
            .orElseGet(() -> daysWithPrices.get().stream())
            .filter(DayCalendar.BUSINESS_DAYS::isOpen)
            .filter(day -> !closures.contains(new Closure(day, country, Closure.Kind.FULL_DAY)))
            .limit(lag + 1L)
            .toList();
    return days.stream()
        .findFirst()
        .map(first -> new Reopening(first, days.stream().skip(lag).findFirst()));
  }
}

package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.jspecify.annotations.Nullable;

/** Tells unexpected closures from scheduled holidays, and finds the day a market trades again. */
public record MarketClosures(List<Closure> closures, TradingCalendars calendars) {

  /** A closure declared on a scheduled holiday is no surprise, and postpones nothing. */
  public boolean strikes(Country country, LocalDate day, Closure.Kind kind) {
    return closures.contains(new Closure(day, country, kind))
        && calendars.find(country).map(calendar -> calendar.isOpen(day)).orElse(true);
  }

  /** Whether a holiday, a weekend or a closure is known to keep a market shut all day. */
  public boolean isShut(Country market, LocalDate day) {
    return calendars.find(market).filter(days -> days.covers(day) && !days.isOpen(day)).isPresent()
        || closures.contains(new Closure(day, market, Closure.Kind.FULL_DAY));
  }

  /**
   * The first business day on which a market both trades again and has closing prices.
   *
   * @param daysWithPrices ascending
   * @param expectedFrom the first day whose prices are still to come, and are taken on trust if a
   *     calendar has the market open; null in history
   */
  public Optional<LocalDate> firstDayWithPrices(
      Country market,
      LocalDate closed,
      List<LocalDate> daysWithPrices,
      @Nullable LocalDate expectedFrom) {
    Optional<LocalDate> priced =
        daysWithPrices.stream()
            .filter(day -> day.isAfter(closed) && DayCalendar.BUSINESS_DAYS.isOpen(day))
            .filter(day -> !isShut(market, day))
            .findFirst();
    Optional<LocalDate> expected =
        Optional.ofNullable(expectedFrom)
            .map(from -> Collections.max(List.of(closed, from.minusDays(1))))
            .flatMap(after -> reopening(market, after, 0, List::of))
            .map(Reopening::firstDay);
    return Stream.concat(priced.stream(), expected.stream()).min(Comparator.naturalOrder());
  }

  /**
   * By the calendar and the closures alone. Empty while nobody can tell.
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

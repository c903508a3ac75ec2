package org.indexops.calculation.universe;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Trading;
import org.indexops.calendars.market.Country;

/**
 * The days on which each market traded: by its calendar, or else the days on which it has prices.
 */
final class MarketDays {
  private final Facts facts;
  private final Trading trading;
  private final Map<Country, int[]> days = new HashMap<>();

  MarketDays(Facts facts, Trading trading) {
    this.facts = facts;
    this.trading = trading;
  }

  /** From one day to another, both included. */
  int count(Country market, LocalDate from, LocalDate to) {
    int[] open = days.computeIfAbsent(market, this::read);
    return Math.max(0, before(open, to.plusDays(1)) - before(open, from));
  }

  private static int before(int[] open, LocalDate day) {
    int found = Arrays.binarySearch(open, (int) day.toEpochDay());
    return found >= 0 ? found : -found - 1;
  }

  private int[] read(Country market) {
    Trading.Window window = trading.window();
    Set<LocalDate> closed =
        facts.data().closures().stream()
            .filter(
                closure ->
                    closure.country().equals(market) && closure.kind() == Closure.Kind.FULL_DAY)
            .map(Closure::date)
            .collect(Collectors.toSet());
    return facts
        .timetable()
        .calendars()
        .find(market)
        .filter(calendar -> calendar.covers(window.from()) && calendar.covers(window.to()))
        .map(
            calendar ->
                window
                    .from()
                    .datesUntil(window.to().plusDays(1))
                    .filter(day -> calendar.isOpen(day) && !closed.contains(day))
                    .mapToInt(day -> (int) day.toEpochDay()))
        .orElseGet(() -> withPrices(market))
        .toArray();
  }

  private IntStream withPrices(Country market) {
    return facts.securities().ids().stream()
        .filter(security -> facts.describe(security, trading.window().to()).market().equals(market))
        .map(security -> trading.of(security).closes())
        .flatMapToInt(closes -> IntStream.range(0, closes.size()).map(closes::epochDay))
        .distinct()
        .sorted();
  }
}

package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendar;

/**
 * Trading on the days to come: each security repeats the traded values of its last four weeks, at
 * its assumed price. Left empty, those days would make every security look illiquid.
 */
final class AssumedTrading {
  static final int DAYS_REPEATED = 28;

  private final Facts facts;
  private final Trading known;
  private final Prices assumed;
  private final LocalDate lastDay;

  AssumedTrading(Facts facts, Trading known, Prices assumed) {
    this.facts = facts;
    this.known = known;
    this.assumed = assumed;
    lastDay = known.window().to();
  }

  Trading over(Trading.Window window) {
    Map<Country, List<SecurityId>> markets =
        known.trades().keySet().stream()
            .filter(security -> facts.securities().ids().contains(security))
            .collect(Collectors.groupingBy(security -> facts.describe(security, lastDay).market()));
    Map<SecurityId, Trades> trades = new HashMap<>(known.trades());
    markets.forEach(
        (market, securities) -> {
          List<LocalDate> past = daysWithPrices(securities);
          List<LocalDate> ahead = openDays(market, window.to());
          securities.forEach(security -> trades.put(security, extended(security, past, ahead)));
        });
    return new Trading(window, trades).within(window);
  }

  private List<LocalDate> daysWithPrices(List<SecurityId> securities) {
    SortedSet<Integer> days = new TreeSet<>();
    for (SecurityId security : securities) {
      DatedValues closes = known.of(security).closes();
      for (int i = closes.lastUpTo(lastDay.minusDays(DAYS_REPEATED)) + 1; i < closes.size(); i++) {
        days.add(closes.epochDay(i));
      }
    }
    return days.stream().map(LocalDate::ofEpochDay).toList();
  }

  private List<LocalDate> openDays(Country market, LocalDate upTo) {
    Optional<TradingCalendar> calendar =
        facts
            .timetable()
            .calendars()
            .find(market)
            .filter(found -> found.covers(lastDay) && found.covers(upTo));
    return lastDay
        .plusDays(1)
        .datesUntil(upTo.plusDays(1))
        .filter(
            day ->
                calendar
                    .map(found -> found.isOpen(day))
                    .orElseGet(() -> DayCalendar.BUSINESS_DAYS.next(day.minusDays(1)).equals(day)))
        .toList();
  }

  private Trades extended(SecurityId security, List<LocalDate> past, List<LocalDate> ahead) {
    Trades real = known.of(security);
    DatedValues closes = real.closes();
    LocalDate first = closes.day(0);
    List<LocalDate> pattern = past.stream().filter(day -> !day.isBefore(first)).toList();
    if (pattern.isEmpty()) {
      return real;
    }
    int size = closes.size();
    int[] days = new int[size + ahead.size()];
    double[] prices = new double[days.length];
    double[] volumes = new double[days.length];
    for (int i = 0; i < size; i++) {
      days[i] = closes.epochDay(i);
      prices[i] = closes.value(i);
      volumes[i] = real.volumes().value(i);
    }
    DatedValues quotes = assumed.of(security);
    for (int i = 0; i < ahead.size(); i++) {
      LocalDate day = ahead.get(i);
      LocalDate like = pattern.get(i % pattern.size());
      int then = closes.lastUpTo(like);
      int quote = quotes.lastUpTo(day);
      if (quote >= 0
          && closes.day(then).equals(like)
          && facts.events().suspensions().on(security, day).isEmpty()) {
        days[size] = Math.toIntExact(day.toEpochDay());
        prices[size] = quotes.value(quote);
        volumes[size] = real.volumes().value(then) * closes.value(then) / prices[size];
        size++;
      }
    }
    int[] traded = Arrays.copyOf(days, size);
    return new Trades(
        new DatedValues(traded, Arrays.copyOf(prices, size)),
        new DatedValues(traded, Arrays.copyOf(volumes, size)));
  }
}

package org.indexops.activities.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/** Whether a day's prices and rates have come for the securities that a family holds. */
public record PriceArrivals(FamilyBooks books, Set<SecurityId> held, Prices prices, LocalDate day) {

  static PriceArrivals of(FamilyBooks books, FamilyState start, Prices prices, LocalDate day) {
    return new PriceArrivals(books, FamilyState.held(start.holdings().values()), prices, day);
  }

  /**
   * The open markets in which fewer than half of the securities have a price. One may simply not
   * have traded.
   */
  List<String> lateMarkets() {
    List<String> late = new ArrayList<>();
    openMarkets()
        .forEach(
            (country, securities) -> {
              long priced =
                  securities.stream().filter(security -> hasToday(prices.of(security))).count();
              if (2 * priced < securities.size()) {
                late.add("%s (%s of %s)".formatted(country, priced, securities.size()));
              }
            });
    return late;
  }

  /** Currencies of open markets that have no rate for the day. The last one is used. */
  List<CurrencyCode> carriedRates() {
    Map<CurrencyCode, DatedValues> rates = books.facts().data().fx().rates();
    Stream<CurrencyCode> quoted =
        openMarkets().values().stream()
            .flatMap(List::stream)
            .map(security -> books.facts().describe(security, day).currency().major());
    Stream<CurrencyCode> published =
        books.facts().family().indexes().stream()
            .flatMap(index -> index.currencies().stream())
            .flatMap(series -> Stream.ofNullable(series.currency()));
    return openMarkets().isEmpty()
        ? List.of()
        : Stream.concat(quoted, published)
            .distinct()
            .filter(
                currency ->
                    !currency.equals(CurrencyCode.USD)
                        && !hasToday(rates.getOrDefault(currency, DatedValues.EMPTY)))
            .sorted()
            .toList();
  }

  /** A country with no calendar is open on the days on which it has prices, so it is never late. */
  SortedMap<Country, List<SecurityId>> openMarkets() {
    MarketClosures closures = books.closures();
    SortedMap<Country, List<SecurityId>> markets =
        held.stream()
            .filter(security -> books.facts().events().suspensions().on(security, day).isEmpty())
            .collect(
                Collectors.groupingBy(
                    security -> books.facts().describe(security, day).country(),
                    TreeMap::new,
                    Collectors.toList()));
    markets
        .keySet()
        .removeIf(
            country ->
                closures
                        .calendars()
                        .find(country)
                        .map(calendar -> !calendar.isOpen(day))
                        .orElse(true)
                    || closures.strikes(country, day, Closure.Kind.FULL_DAY));
    return markets;
  }

  private boolean hasToday(DatedValues values) {
    int position = values.lastUpTo(day);
    return position >= 0 && values.day(position).equals(day);
  }
}

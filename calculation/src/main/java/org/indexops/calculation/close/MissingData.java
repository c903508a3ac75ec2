package org.indexops.calculation.close;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.UnlistedSpinOff;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;

/** The prices and rates that should have come for one day, and have not. */
final class MissingData {
  private record MarketDay(Country market, LocalDate day) {}

  private final Valuation market;
  private final Facts facts;
  private final LocalDate day;
  private final MarketClosures closures;
  private final Map<Country, Boolean> shut = new HashMap<>();
  private final Map<MarketDay, Boolean> trading = new HashMap<>();
  private final Map<CurrencyCode, Optional<UnpricedWeight.Missing>> rates = new HashMap<>();

  MissingData(Valuation market, MarketClosures closures) {
    this.market = market;
    this.closures = closures;
    facts = market.facts();
    day = market.day();
  }

  /** All that an index lacks to value a security, in each currency in which it is published. */
  List<UnpricedWeight.Missing> toValue(SecurityId security, IndexDefinition index) {
    if (!trades(security)) {
      return List.of();
    }
    Quote quote = market.quote(security);
    CurrencyCode own = quote.currency().major();
    Stream<UnpricedWeight.Missing> price =
        !quote.date().isBefore(day)
            ? Stream.empty()
            : UnlistedSpinOff.of(market, security).isPresent()
                ? close(security).stream()
                : Stream.of(price(security, quote.date()));
    Stream<UnpricedWeight.Missing> conversions =
        published(index)
            .filter(series -> !series.equals(own))
            .flatMap(series -> Stream.of(own, series))
            .distinct()
            .flatMap(currency -> rate(currency).stream());
    return Stream.concat(price, conversions).toList();
  }

  /** A security's own close, whatever price an event gives it. */
  Optional<UnpricedWeight.Missing> close(SecurityId security) {
    DatedValues closes = market.prices().of(security);
    int last = closes.lastUpTo(day);
    return last >= 0
            && closes.day(last).isBefore(day)
            && facts.securities().nearest(security, day).isPresent()
            && trades(security)
        ? Optional.of(price(security, closes.day(last)))
        : Optional.empty();
  }

  /** The new company's first close, if its market is open. */
  Optional<UnpricedWeight.Missing> firstClose(UnlistedSpinOff spinOff) {
    SecurityId spun = spinOff.spun();
    return trades(spun) ? Optional.of(price(spun, spinOff.parent().date())) : Optional.empty();
  }

  /** False on most days, which spares looking at each holding. */
  boolean anyRate(IndexDefinition index) {
    return Stream.concat(market.markedRates().keySet().stream(), published(index))
        .anyMatch(currency -> rate(currency.major()).isPresent());
  }

  /**
   * Whether it is expected today, and was there or not expected when a security's market last
   * traded.
   */
  boolean startsToday(UnpricedWeight.Missing missing, SecurityId security, boolean wasMember) {
    SecurityId traded = missing instanceof UnpricedWeight.Price price ? price.security() : security;
    Country country = marketOf(traded);
    LocalDate previous = DayCalendar.BUSINESS_DAYS.previous(day);
    while (previous.isAfter(missing.last()) && !isOpen(country, previous)) {
      previous = DayCalendar.BUSINESS_DAYS.previous(previous);
    }
    return isOpen(country, day)
        && (!wasMember
            || !missing.last().isBefore(previous)
            || facts.events().suspensions().on(traded, previous).isPresent());
  }

  private UnpricedWeight.Missing price(SecurityId security, LocalDate last) {
    Country country = marketOf(security);
    return new UnpricedWeight.Price(security, country, last, isOpen(country, day));
  }

  /** Unless it is known not to. The holidays of a market with no calendar look like a late file. */
  private boolean trades(SecurityId security) {
    return facts.events().suspensions().on(security, day).isEmpty()
        && !shut.computeIfAbsent(marketOf(security), country -> closures.isShut(country, day));
  }

  /** A market with no calendar trades on the days on which it has prices. */
  private boolean isOpen(Country country, LocalDate on) {
    return trading.computeIfAbsent(
        new MarketDay(country, on),
        key ->
            !closures.isShut(country, on)
                && (closures.calendars().find(country).isPresent() || hasPrices(country, on)));
  }

  private boolean hasPrices(Country country, LocalDate on) {
    return facts.securities().ids().stream()
        .filter(
            id -> facts.securities().nearest(id, day).isPresent() && marketOf(id).equals(country))
        .map(market.prices()::of)
        .anyMatch(
            closes -> {
              int last = closes.lastUpTo(on);
              return last >= 0 && closes.day(last).equals(on);
            });
  }

  private Country marketOf(SecurityId security) {
    return facts.describe(security, day).market();
  }

  private Optional<UnpricedWeight.Missing> rate(CurrencyCode currency) {
    return rates.computeIfAbsent(
        currency,
        same -> {
          DatedValues known = facts.data().fx().rates().getOrDefault(currency, DatedValues.EMPTY);
          int last = known.lastUpTo(day);
          return !currency.equals(CurrencyCode.USD) && last >= 0 && known.day(last).isBefore(day)
              ? Optional.of(new UnpricedWeight.Rate(currency, known.day(last)))
              : Optional.empty();
        });
  }

  private static Stream<CurrencyCode> published(IndexDefinition index) {
    return index.currencies().stream()
        .flatMap(series -> Stream.ofNullable(series.currency()))
        .map(CurrencyCode::major);
  }
}

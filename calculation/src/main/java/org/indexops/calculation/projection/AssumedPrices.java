package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.event.ExDay;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/**
 * The prices of the days to come: the last close, or from an ex-date on the theoretical price, so
 * that no event moves a weight by itself.
 *
 * @param unpriced the securities that are needed and have never traded. They get a token price, so
 *     that the rules can add and delete them
 */
record AssumedPrices(Prices prices, Set<SecurityId> unpriced) {
  private static final double TOKEN_PRICE = 1e-9;
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  /**
   * @param additions each with the close at which a review adds it
   */
  static AssumedPrices of(
      Facts facts,
      Prices loaded,
      LocalDate pricedOn,
      LocalDate close,
      Map<SecurityId, LocalDate> additions) {
    Map<SecurityId, DatedValues> closes = KnownInputs.upTo(loaded.closes(), pricedOn);
    Valuation last = Valuation.of(pricedOn, facts, new Prices(closes), Marks.NONE);
    Set<SecurityId> unpriced = new HashSet<>();
    neededFrom(facts, pricedOn, additions)
        .forEach(
            (security, day) -> {
              if (last.prices().of(security).size() == 0) {
                unpriced.add(security);
                closes.put(security, DatedValues.of(new TreeMap<>(Map.of(day, TOKEN_PRICE))));
              }
            });
    closes.replaceAll((security, known) -> extended(security, known, last, close));
    // A projection that starts before the base date selects the first holdings again, on volumes.
    return new AssumedPrices(new Prices(closes, loaded.trading(), null, true), unpriced);
  }

  private static Map<SecurityId, LocalDate> neededFrom(
      Facts facts, LocalDate pricedOn, Map<SecurityId, LocalDate> additions) {
    Map<SecurityId, LocalDate> needed = new HashMap<>(additions);
    BinaryOperator<LocalDate> earlier = BinaryOperator.minBy(Comparator.naturalOrder());
    for (Membership spell : facts.data().memberships()) {
      if (spell.added().isAfter(pricedOn)) {
        needed.merge(spell.security(), spell.added(), earlier);
      }
    }
    for (CorporateEvent event : facts.data().events()) {
      event
          .spunOff()
          .or(event::shareAcquirer)
          .ifPresent(security -> needed.merge(security, event.date(), earlier));
    }
    needed.replaceAll((security, day) -> day.isAfter(pricedOn) ? day : DAYS.next(pricedOn));
    return needed;
  }

  private static DatedValues extended(
      SecurityId security, DatedValues known, Valuation last, LocalDate close) {
    Events events = last.facts().events();
    int real = events.suspensions().lastClose(security, known, close);
    if (real < 0 || events.of(security, known.day(real), close).isEmpty()) {
      return known;
    }
    LocalDate traded = known.day(real);
    SortedMap<LocalDate, Double> closes = new TreeMap<>();
    for (int i = 0; i < known.size(); i++) {
      closes.put(known.day(i), known.value(i));
    }
    double price = known.value(real);
    LocalDate lastDay =
        events
            .exit(security, DAYS.previous(traded), close)
            .map(CorporateEvent::close)
            .orElse(close);
    for (LocalDate day = DAYS.next(Collections.max(List.of(traded, last.day())));
        !day.isAfter(lastDay);
        day = DAYS.next(day)) {
      if (events.suspensions().on(security, day).isEmpty()) {
        price = exPrice(security, price, events.of(security, traded, day), last);
        closes.put(day, price);
        traded = day;
      }
    }
    return DatedValues.of(closes);
  }

  private static double exPrice(
      SecurityId security, double price, List<CorporateEvent> due, Valuation last) {
    double ex = price;
    for (ExDay day : ExDay.sequence(due, price)) {
      Entitlement got =
          Entitlement.of(
              List.of(new ExDay(day.events(), ex)),
              ex,
              last.facts().threshold(Parameter.SPECIAL_DIVIDEND_THRESHOLD),
              spun ->
                  last.canValue(spun) && last.canValue(security)
                      ? last.usdPrice(spun) * last.perUsd(last.quote(security).currency())
                      : 0);
      ex = (got.capital() < ex ? ex - got.capital() : ex) / got.shares();
    }
    return ex;
  }
}

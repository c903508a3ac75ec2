package org.indexops.calculation.levels;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.market.DayCalendar;

/** Today's and yesterday's exchange rates, by slot. */
final class RateBoard {
  private final FxRates fx;
  private final List<CurrencyCode> currencies = new ArrayList<>();
  private final Map<CurrencyCode, Integer> slots = new HashMap<>();
  private Map<CurrencyCode, Double> marked;
  private Map<CurrencyCode, Double> previouslyMarked = Map.of();
  private LocalDate day;
  double[] today = new double[0];
  double[] yesterday = new double[0];

  /** Today's over yesterday's. */
  double[] change = new double[0];

  RateBoard(FxRates fx, LocalDate day, Map<CurrencyCode, Double> marked) {
    this.fx = fx;
    this.day = day;
    this.marked = marked;
  }

  int slot(CurrencyCode currency) {
    Integer known = slots.get(currency);
    if (known != null) {
      return known;
    }
    int slot = currencies.size();
    slots.put(currency, slot);
    currencies.add(currency);
    today = Arrays.copyOf(today, slot + 1);
    yesterday = Arrays.copyOf(yesterday, slot + 1);
    today[slot] = rate(marked, currency, day);
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(day);
    yesterday[slot] = fx.has(currency, eve) ? rate(previouslyMarked, currency, eve) : today[slot];
    change = Arrays.copyOf(change, slot + 1);
    change[slot] = today[slot] / yesterday[slot];
    return slot;
  }

  CurrencyCode currency(int slot) {
    return currencies.get(slot);
  }

  void advance(LocalDate next) {
    previouslyMarked = marked;
    marked = Map.of();
    day = next;
    for (int slot = 0; slot < today.length; slot++) {
      yesterday[slot] = today[slot];
      today[slot] = fx.perUsd(currencies.get(slot), day);
      change[slot] = today[slot] / yesterday[slot];
    }
  }

  Map<CurrencyCode, Double> rates() {
    Map<CurrencyCode, Double> rates = new HashMap<>(marked);
    for (int slot = 0; slot < today.length; slot++) {
      rates.put(currencies.get(slot), today[slot]);
    }
    return rates;
  }

  private double rate(Map<CurrencyCode, Double> published, CurrencyCode currency, LocalDate on) {
    Double rate = published.get(currency);
    return rate != null ? rate : fx.perUsd(currency, on);
  }
}

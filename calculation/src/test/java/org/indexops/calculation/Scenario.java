package org.indexops.calculation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;

/** Builds a small market in code. The root is PARENT, with INFRA and CAPPED derived from it. */
public final class Scenario {
  public static final IndexId PARENT = new IndexId("PARENT");
  public static final IndexId INFRA = new IndexId("INFRA");
  public static final IndexId CAPPED = new IndexId("CAPPED");
  public static final String UTILITY = "55101010";
  public static final String TELECOM = "50101020";
  public static final String PIPELINE = "10102040";
  public static final String SOFTWARE = "45103010";

  final LocalDate base;
  final List<SecurityRow> rows = new ArrayList<>();
  final List<CorporateEvent> events = new ArrayList<>();
  final List<Membership> memberships = new ArrayList<>();
  private final Map<SecurityId, SortedMap<LocalDate, Double>> closes = new HashMap<>();
  private final Map<CurrencyCode, SortedMap<LocalDate, Double>> rates = new HashMap<>();
  private final List<SeriesCurrency> currencies =
      new ArrayList<>(List.of(SeriesCurrency.USD, SeriesCurrency.LOCAL));

  public Scenario(String base) {
    this.base = LocalDate.parse(base);
  }

  /** A US member from the base date, with 1,000 shares, all free. */
  public Scenario member(String id, String gics, double price) {
    return row(base.toString(), id, "US", "USD", gics, 1000, "1")
        .price(base.toString(), id, price)
        .spell(id, base.toString(), null);
  }

  public Scenario row(
      String date,
      String id,
      String country,
      String currency,
      String gics,
      double shares,
      String freeFloat) {
    rows.removeIf(row -> row.id().value().equals(id) && row.date().toString().equals(date));
    rows.add(
        new SecurityRow(
            LocalDate.parse(date),
            new SecurityId(id),
            id,
            new Country(country),
            CurrencyCode.parse(currency),
            new Gics(gics),
            shares,
            Ownership.unrestricted(new BigDecimal(freeFloat)),
            Listing.UNSTATED));
    return this;
  }

  public Scenario price(String date, String id, double close) {
    closes
        .computeIfAbsent(new SecurityId(id), key -> new TreeMap<>())
        .put(LocalDate.parse(date), close);
    return this;
  }

  public Scenario rate(String date, String currency, double perUsd) {
    rates
        .computeIfAbsent(new CurrencyCode(currency), key -> new TreeMap<>())
        .put(LocalDate.parse(date), perUsd);
    return this;
  }

  public Scenario alsoIn(String currency) {
    currencies.add(SeriesCurrency.parse(currency));
    return this;
  }

  public Scenario spell(String id, String added, String deleted) {
    memberships.add(
        new Membership(
            PARENT,
            new SecurityId(id),
            LocalDate.parse(added),
            deleted == null ? null : LocalDate.parse(deleted)));
    return this;
  }

  public Scenario event(String date, String id, EventTerms terms) {
    events.add(
        new CorporateEvent(
            "E" + events.size(), new SecurityId(id), LocalDate.parse(date), null, terms));
    return this;
  }

  public Scenario shuffled(Random random) {
    Stream.of(rows, events, memberships).forEach(list -> Collections.shuffle(list, random));
    return this;
  }

  /** US dividends are taxed at 30%. */
  public Facts facts() {
    List<IndexDefinition> indexes =
        List.of(
            index(PARENT, null, false), index(INFRA, PARENT, false), index(CAPPED, PARENT, true));
    ReferenceData data =
        new ReferenceData(
            indexes,
            new SecurityMaster(rows),
            events,
            memberships,
            new FxRates(series(rates)),
            Map.of(Country.US, 0.3),
            List.of(),
            Map.of(),
            Policy.DEFAULT);
    return Facts.of(Family.of(indexes).get(0), data, TradingCalendars.builtIn());
  }

  public Prices prices() {
    return new Prices(series(closes));
  }

  public History until(String day) {
    return new History(this, LocalDate.parse(day), 1000);
  }

  private IndexDefinition index(IndexId id, IndexId parent, boolean capped) {
    MethodologyId methodology =
        parent == null ? MethodologyId.SUPPLIED : MethodologyId.MSCI_INFRASTRUCTURE;
    return new IndexDefinition(
        id,
        id.value(),
        methodology,
        parent,
        null,
        capped,
        base,
        100,
        currencies,
        Thresholds.DEFAULTS);
  }

  private static <K> Map<K, DatedValues> series(Map<K, SortedMap<LocalDate, Double>> values) {
    return values.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> DatedValues.of(entry.getValue())));
  }
}

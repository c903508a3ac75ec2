package org.indexops.calculation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.EligibleGicsRow;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewKind;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;

/**
 * Builds a market for the selecting methodologies. Every security costs USD 1 until it is repriced,
 * and sizes are in USD millions. The base date is 31 March 2021; reviews then have their cut-offs
 * on 30 April, 30 July and 29 October.
 */
public final class Market {
  public static final IndexId ROOT = new IndexId("ROOT");
  public static final String BASE = "2021-03-31";
  public static final String MAY = "2021-05-31";
  public static final String AUGUST = "2021-08-31";
  public static final String NOVEMBER = "2021-11-30";
  private static final LocalDate FIRST_DAY = LocalDate.parse("2020-01-01");

  private final List<IndexDefinition> indexes = new ArrayList<>();
  private final Map<String, NavigableMap<LocalDate, Stock>> stocks = new TreeMap<>();
  private final List<CorporateEvent> events = new ArrayList<>();
  private final List<CountryRow> countries = new ArrayList<>();
  private final List<ThresholdRow> thresholds = new ArrayList<>();
  private final List<EligibleGicsRow> codes = new ArrayList<>();
  private final List<ReviewOverride> overrides = new ArrayList<>();

  /** A security's state from some day. */
  public static final class Stock {
    private String country = "US";
    private String gics = Scenario.UTILITY;
    private double shares;
    private double price = 1;
    private double turnover = 0.01;
    private Predicate<LocalDate> trades = day -> true;
    private Ownership owners = Ownership.unrestricted(BigDecimal.ONE);
    private Listing listing = Listing.UNSTATED;
    private FloatChange floatChange;
    private Screening screening = Screening.UNSTATED;

    public Stock in(String code) {
      country = code;
      return this;
    }

    public Stock gics(String code) {
      gics = code;
      return this;
    }

    public Stock size(double millions) {
      shares = millions * 1e6;
      return this;
    }

    public Stock price(double close) {
      price = close;
      return this;
    }

    /** The part of its shares that changes hands on a day that it trades. */
    public Stock turnover(double daily) {
      turnover = daily;
      return this;
    }

    public Stock tradingOn(Predicate<LocalDate> days) {
      trades = days;
      return this;
    }

    public Stock free(String fraction) {
      owners = owners.withFreeFloat(new BigDecimal(fraction));
      return this;
    }

    public Stock nvdr(String fraction) {
      owners = owners.withNvdr(new BigDecimal(fraction));
      return this;
    }

    public Stock limit(String fraction) {
      owners =
          new Ownership(
              owners.freeFloat(),
              new BigDecimal(fraction),
              null,
              owners.foreignRoom(),
              null,
              owners.nvdr());
      return this;
    }

    public Stock room(String fraction) {
      owners =
          new Ownership(
              owners.freeFloat(),
              owners.foreignLimit(),
              null,
              new BigDecimal(fraction),
              null,
              owners.nvdr());
      return this;
    }

    public Stock company(String id) {
      listing = new Listing(id, null, null, null, null, null, null, false);
      return this;
    }

    public Stock isin(String isin) {
      listing = new Listing(null, isin, null, null, null, null, null, false);
      return this;
    }

    public Stock type(String type) {
      listing = new Listing(null, null, null, type, null, null, null, false);
      return this;
    }

    public Stock listedIn(String code) {
      listing = new Listing(null, null, null, null, new Country(code), null, null, false);
      return this;
    }

    public Stock energyTrader() {
      listing = new Listing(null, null, null, null, null, null, null, true);
      return this;
    }

    public Stock quotation(String isin, String listingCountry) {
      listing = new Listing(null, isin, null, null, new Country(listingCountry), null, null, false);
      return this;
    }

    public Stock screening(Screening stated) {
      screening = stated;
      return this;
    }

    public Stock restricted(Restriction restriction) {
      return screening(new Screening(0, 1, restriction, true, false, false));
    }

    /** Holds for this row alone. */
    public Stock because(FloatChange change) {
      floatChange = change;
      return this;
    }

    private Listing listing() {
      return new Listing(
          listing.companyId(),
          listing.isin(),
          null,
          listing.securityType(),
          listing.listingCountry(),
          null,
          null,
          listing.energyTrader(),
          floatChange,
          screening);
    }

    private Stock copy() {
      Stock copy =
          new Stock().in(country).gics(gics).price(price).turnover(turnover).tradingOn(trades);
      copy.shares = shares;
      copy.owners = owners;
      copy.listing = listing;
      copy.screening = screening;
      return copy;
    }
  }

  public Market(MethodologyId methodology) {
    this(methodology, IndexOptions.NONE);
  }

  public Market(MethodologyId methodology, IndexOptions options) {
    define(
        "ROOT",
        methodology,
        null,
        methodology == MethodologyId.MSCI_GIMI ? Segment.STANDARD : null,
        BASE,
        options);
  }

  public IndexId define(
      String id,
      MethodologyId methodology,
      IndexId parent,
      Segment segment,
      String base,
      IndexOptions options) {
    indexes.add(
        new IndexDefinition(
            new IndexId(id),
            id,
            methodology,
            parent,
            segment,
            false,
            LocalDate.parse(base),
            100,
            List.of(SeriesCurrency.USD),
            Thresholds.DEFAULTS,
            options));
    return new IndexId(id);
  }

  /** Listed long before the base date. */
  public Stock add(String id, double millions) {
    return from(FIRST_DAY.toString(), id).size(millions);
  }

  /** A new listing, or a change to an old one. */
  public Stock from(String day, String id) {
    NavigableMap<LocalDate, Stock> states = stocks.computeIfAbsent(id, any -> new TreeMap<>());
    Stock state =
        Optional.ofNullable(states.floorEntry(LocalDate.parse(day)))
            .map(entry -> entry.getValue().copy())
            .orElseGet(Stock::new);
    states.put(LocalDate.parse(day), state);
    return state;
  }

  public void event(String day, String id, EventTerms terms) {
    events.add(
        new CorporateEvent(
            "E" + events.size(), new SecurityId(id), LocalDate.parse(day), null, terms));
  }

  public void country(String day, String code, MarketStatus status, String inclusion) {
    countries.add(
        new CountryRow(
            LocalDate.parse(day),
            new Country(code),
            status,
            null,
            null,
            null,
            null,
            null,
            new BigDecimal(inclusion)));
  }

  public void threshold(String day, Parameter parameter, String value) {
    thresholds.add(new ThresholdRow(LocalDate.parse(day), ROOT, parameter, new BigDecimal(value)));
  }

  public void light(String period) {
    overrides.add(
        new ReviewOverride(
            YearMonth.parse(period), null, null, null, null, null, ReviewKind.LIGHT));
  }

  public void eligible(String day, String gics, InfrastructureGroup group) {
    codes.add(
        new EligibleGicsRow(LocalDate.parse(day), group.methodology(), new Gics(gics), group));
  }

  public History until(String day) {
    return until(day, 1000);
  }

  public History until(String day, int longestStretch) {
    LocalDate end = LocalDate.parse(day);
    List<SecurityRow> rows = new ArrayList<>();
    Map<SecurityId, Trades> trades = new HashMap<>();
    stocks.forEach(
        (id, states) -> {
          states.forEach(
              (date, stock) ->
                  rows.add(
                      new SecurityRow(
                          date,
                          new SecurityId(id),
                          id,
                          new Country(stock.country),
                          CurrencyCode.USD,
                          new Gics(stock.gics),
                          stock.shares,
                          stock.owners,
                          stock.listing())));
          trades.put(new SecurityId(id), trades(states, end));
        });
    ReferenceData data =
        new ReferenceData(
            indexes,
            new SecurityMaster(rows),
            events,
            List.of(),
            new FxRates(Map.of()),
            Map.of(Country.US, 0.3),
            List.of(),
            Map.of(ROOT, overrides),
            new Policy(countries, codes, List.of(), thresholds));
    return new History(
        Facts.of(Family.of(indexes).get(0), data, TradingCalendars.builtIn()),
        new Prices(
            trades.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().closes()))),
        trades,
        end,
        longestStretch);
  }

  private static Trades trades(NavigableMap<LocalDate, Stock> states, LocalDate end) {
    List<LocalDate> dates =
        Stream.iterate(states.firstKey(), day -> !day.isAfter(end), day -> day.plusDays(1))
            .filter(
                day ->
                    DayCalendar.BUSINESS_DAYS.isOpen(day)
                        && states.floorEntry(day).getValue().trades.test(day))
            .toList();
    int[] days = dates.stream().mapToInt(day -> (int) day.toEpochDay()).toArray();
    List<Stock> state = dates.stream().map(day -> states.floorEntry(day).getValue()).toList();
    return new Trades(
        new DatedValues(days, state.stream().mapToDouble(stock -> stock.price).toArray()),
        new DatedValues(
            days, state.stream().mapToDouble(stock -> stock.shares * stock.turnover).toArray()));
  }
}

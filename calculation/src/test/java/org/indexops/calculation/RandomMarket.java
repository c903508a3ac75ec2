package org.indexops.calculation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;

/**
 * A seeded market of six months, in which much goes wrong at once. Events crowd onto a few days,
 * among them weekends, cut-offs and implementation days. Prices have gaps, securities are suspended
 * and markets shut without warning. Rights are far in or far out of the money.
 */
public final class RandomMarket {
  public static final LocalDate BASE = LocalDate.parse("2021-03-31");
  public static final LocalDate END = LocalDate.parse("2021-10-08");
  public static final IndexId ROOT = new IndexId("ROOT");

  /** The limit on each member of TOP. */
  public static final double TOP_CAP = 0.5;

  /** The roots of listed families. Each has a subset and indexes defined by rules below it. */
  public static final List<MethodologyId> METHODOLOGIES =
      List.of(
          MethodologyId.SUPPLIED,
          MethodologyId.MSCI_STANDARD,
          MethodologyId.MSCI_GIMI,
          MethodologyId.SP_GLOBAL_INFRASTRUCTURE);

  private static final LocalDate FIRST_DAY = LocalDate.parse("2020-11-02");
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;
  private static final TradingCalendars CALENDARS = TradingCalendars.builtIn();
  private static final List<String> CODES =
      List.of(
          Scenario.UTILITY,
          Scenario.UTILITY,
          Scenario.TELECOM,
          Scenario.PIPELINE,
          "20305010",
          Scenario.SOFTWARE);
  private static final List<LocalDate> IMPLEMENTATIONS =
      Stream.of("2021-05-31", "2021-08-31", "2021-09-30").map(LocalDate::parse).toList();

  private record Home(String country, String exchange, String currency, double perUsd) {}

  private static final List<Home> HOMES =
      List.of(
          new Home("US", "US", "USD", 1),
          new Home("US", "US", "USD", 1),
          new Home("GB", "GB", "GBp", 75),
          new Home("NZ", "NZ", "NZD", 1.4),
          new Home("CN", "HK", "HKD", 7.8));

  /** The truth about a security, of which the inputs show a part. */
  private static final class Stock {
    SecurityId id;
    Home home;
    String gics;
    double price;
    double shares;
    BigDecimal freeFloat;
    LocalDate mustTrade;
    LocalDate leaves = LocalDate.MAX;
    LocalDate resumes = LocalDate.MIN;
    LocalDate quietUntil = LocalDate.MIN;
    boolean spun;
  }

  public final List<IndexDefinition> indexes = new ArrayList<>();
  public final List<SecurityRow> rows = new ArrayList<>();
  public final List<CorporateEvent> events = new ArrayList<>();
  public final List<Membership> memberships = new ArrayList<>();
  public final List<Closure> closures = new ArrayList<>();
  public final SortedMap<SecurityId, NavigableMap<LocalDate, Double>> closes = new TreeMap<>();
  public final SortedMap<SecurityId, NavigableMap<LocalDate, Double>> volumes = new TreeMap<>();
  public final SortedMap<CurrencyCode, NavigableMap<LocalDate, Double>> rates = new TreeMap<>();

  private final Random random;
  private final MethodologyId methodology;
  private final List<Stock> stocks = new ArrayList<>();
  private final Set<LocalDate> crowded = new HashSet<>(IMPLEMENTATIONS);

  public RandomMarket(MethodologyId methodology, long seed) {
    this.methodology = methodology;
    random = new Random(new SplittableRandom(seed).nextLong());
    defineIndexes();
    crowded.addAll(List.of(LocalDate.parse("2021-04-30"), LocalDate.parse("2021-07-30")));
    for (int i = 0; i < 8; i++) {
      LocalDate day =
          chance(0.5) ? pick(IMPLEMENTATIONS).minusDays(random.nextInt(20) - 4) : anyDay();
      crowded.addAll(List.of(day, day.plusDays(1)));
      shut(chance(0.4) ? pick(IMPLEMENTATIONS) : anyDay());
    }
    for (int i = 0; i < 30; i++) {
      Stock stock =
          list(
              pick(HOMES),
              5 + 95 * random.nextDouble(),
              3e8 * Math.pow(100, random.nextDouble()),
              FIRST_DAY);
      join(stock, chance(0.7) ? BASE : chance(0.5) ? pick(IMPLEMENTATIONS) : anyDay());
    }
    FIRST_DAY.datesUntil(END.plusDays(1)).forEach(this::live);
  }

  /** The seeds of a property test: a few, or as many as {@code -Dmarkets} asks for. */
  public static LongStream seeds(int few) {
    long first = Long.getLong("firstMarket", 0);
    return LongStream.range(first, first + Integer.getInteger("markets", few));
  }

  public Facts facts() {
    ReferenceData data =
        new ReferenceData(
            indexes,
            new SecurityMaster(rows),
            events,
            memberships,
            new FxRates(series(rates)),
            Map.of(Country.US, 0.3),
            closures,
            Map.of(),
            Policy.DEFAULT);
    return Facts.of(Family.of(indexes).get(0), data, CALENDARS);
  }

  public Prices prices() {
    return new Prices(series(closes));
  }

  public Map<SecurityId, Trades> trades() {
    Map<SecurityId, Trades> trades = new HashMap<>();
    closes.forEach(
        (id, own) ->
            trades.put(id, new Trades(DatedValues.of(own), DatedValues.of(volumes.get(id)))));
    return trades;
  }

  /** With a {@code longestStretch} of 1, there is a state after every close. */
  public History history(int longestStretch) {
    return new History(facts(), prices(), trades(), END, longestStretch);
  }

  private void defineIndexes() {
    boolean gimi = methodology == MethodologyId.MSCI_GIMI;
    define("ROOT", methodology, null, gimi ? Segment.STANDARD : null, IndexOptions.NONE);
    if (gimi) {
      Stream.of(Segment.LARGE, Segment.MID, Segment.SMALL, Segment.IMI)
          .forEach(
              segment -> define(segment.name(), methodology, null, segment, IndexOptions.NONE));
    }
    if (methodology != MethodologyId.SP_GLOBAL_INFRASTRUCTURE) {
      define("INFRA", MethodologyId.MSCI_INFRASTRUCTURE, ROOT, null, IndexOptions.NONE);
      define("CAPPED", MethodologyId.MSCI_INFRASTRUCTURE, ROOT, null, IndexOptions.NONE);
    }
    Scope utilities = new Scope(List.of(), List.of(), List.of(), List.of("55"), List.of());
    define(
        "UTILITIES",
        MethodologyId.SUBSET,
        ROOT,
        null,
        new IndexOptions(utilities, null, false, null));
    defineByRules(
        "EQUAL", ROOT, new Rulebook(List.of(), null, Weighting.uncapped(new Weighting.Equal())));
    define(
        "EQUAL-UTILITIES",
        MethodologyId.SUBSET,
        new IndexId("EQUAL"),
        null,
        new IndexOptions(utilities, null, false, null));
    defineByRules(
        "TOP",
        ROOT,
        new Rulebook(
            List.of(new Screen(StandardField.TRADED_VALUE, new Condition.AtLeast(0))),
            new Select(StandardField.FLOAT_CAP, Select.Order.DESCENDING, 8, 6, 10, List.of()),
            new Weighting(
                Weighting.FLOAT_CAP.by(),
                null,
                TOP_CAP,
                List.of(),
                null,
                Weighting.PricedOn.IMPLEMENTATION)));
    defineByRules(
        "DRIFT",
        new IndexId("EQUAL"),
        new Rulebook(
            List.of(),
            null,
            new Weighting(
                new Weighting.ByField(StandardField.FULL_CAP),
                null,
                null,
                List.of(),
                null,
                Weighting.PricedOn.CUT_OFF)));
  }

  private void defineByRules(String id, IndexId parent, Rulebook rulebook) {
    define(id, MethodologyId.RULES, parent, null, IndexOptions.NONE.withRulebook(rulebook));
  }

  private void define(
      String id, MethodologyId kind, IndexId parent, Segment segment, IndexOptions options) {
    indexes.add(
        new IndexDefinition(
            new IndexId(id),
            id,
            kind,
            parent,
            segment,
            id.equals("CAPPED"),
            BASE,
            100,
            List.of(SeriesCurrency.USD),
            Thresholds.DEFAULTS,
            options));
  }

  private void shut(LocalDate first) {
    Country country = new Country(pick(HOMES).exchange());
    first
        .datesUntil(first.plusDays(1 + random.nextInt(4)))
        .map(day -> new Closure(day, country, Closure.Kind.FULL_DAY))
        .filter(closure -> DAYS.isOpen(closure.date()) && !closures.contains(closure))
        .forEach(closures::add);
  }

  private Stock list(Home home, double usdPrice, double usdSize, LocalDate day) {
    Stock stock = new Stock();
    stock.id = new SecurityId("S" + (10 + stocks.size()));
    stock.home = home;
    stock.gics = pick(CODES);
    stock.price = usdPrice * home.perUsd();
    stock.shares = Math.rint(usdSize / usdPrice);
    stock.freeFloat = anyFloat();
    stock.mustTrade = DAYS.nextOrSame(day);
    stocks.add(stock);
    closes.put(stock.id, new TreeMap<>());
    volumes.put(stock.id, new TreeMap<>());
    report(stock, day);
    return stock;
  }

  private void report(Stock stock, LocalDate day) {
    rows.removeIf(row -> row.id().equals(stock.id) && row.date().equals(day));
    rows.add(
        new SecurityRow(
            day,
            stock.id,
            stock.id.value(),
            new Country(stock.home.country()),
            CurrencyCode.parse(stock.home.currency()),
            new Gics(stock.gics),
            stock.shares,
            Ownership.unrestricted(stock.freeFloat),
            new Listing(
                null, null, null, null, new Country(stock.home.exchange()), null, null, false)));
  }

  private void join(Stock stock, LocalDate added) {
    LocalDate deleted = chance(0.5) ? pick(IMPLEMENTATIONS) : anyDay();
    if (methodology == MethodologyId.SUPPLIED) {
      memberships.add(
          new Membership(
              ROOT, stock.id, added, chance(0.3) && deleted.isAfter(added) ? deleted : null));
    }
  }

  private void live(LocalDate day) {
    if (day.isAfter(BASE)) {
      for (Stock stock : List.copyOf(stocks)) {
        if (stock.leaves.equals(LocalDate.MAX) && chance(crowded.contains(day) ? 0.2 : 0.01)) {
          goEx(stock, day);
          atClose(stock, day);
        }
      }
    }
    if (DAYS.isOpen(day)) {
      stocks.stream()
          .filter(stock -> !stock.leaves.isBefore(day))
          .forEach(stock -> trade(stock, day));
      for (Home home : HOMES) {
        if (home.perUsd() != 1 && (day.equals(FIRST_DAY) || chance(0.9))) {
          CurrencyCode quoted = CurrencyCode.parse(home.currency());
          double major = quoted.equals(quoted.major()) ? home.perUsd() : home.perUsd() / 100;
          rates
              .computeIfAbsent(quoted.major(), code -> new TreeMap<>())
              .put(day, major * between(0.97, 1.03));
        }
      }
    }
  }

  private void goEx(Stock stock, LocalDate day) {
    double worth = stock.price;
    double shares = 1;
    if (chance(0.4)) {
      worth -= pay(stock, day, between(0.005, 0.03), EventTerms.Dividend::new);
    }
    if (chance(0.2)) {
      worth -= pay(stock, day, between(0.01, 0.12), EventTerms.SpecialDividend::new);
    }
    if (chance(0.2)) {
      ShareRatio ratio =
          pick(List.of(new ShareRatio(2, 1), new ShareRatio(3, 2), new ShareRatio(1, 2)));
      add(stock, day, new EventTerms.Split(ratio));
      shares = ratio.perShare();
    }
    if (chance(0.15)) {
      ShareRatio ratio = new ShareRatio(1, 2 + random.nextInt(9));
      add(stock, day, new EventTerms.Bonus(ratio));
      shares += ratio.perShare();
    }
    if (chance(0.15)) {
      boolean cheap = chance(0.7);
      double price = stock.price * (cheap ? 0.1 : 8);
      add(stock, day, new EventTerms.Rights(new ShareRatio(1, 4), price));
      worth += cheap ? price / 4 : 0;
      shares += cheap ? 0.25 : 0;
    }
    if (!stock.spun && chance(0.15)) {
      double part = stock.price * between(0.05, 0.25);
      Home home = chance(0.7) ? stock.home : pick(HOMES);
      double usd = part / stock.home.perUsd();
      Stock spun = list(home, 2 * usd, usd * stock.shares, day);
      spun.spun = true;
      join(spun, DAYS.shift(spun.mustTrade, Math.max(0, random.nextInt(6) - 3)));
      add(stock, day, new EventTerms.SpinOff(new ShareRatio(1, 2), spun.id));
      worth -= part;
    }
    stock.price = worth / shares;
    stock.shares *= shares;
    if (chance(0.3)) {
      stock.quietUntil = day.plusDays(random.nextInt(6));
    }
  }

  private void atClose(Stock stock, LocalDate day) {
    switch (random.nextInt(crowded.contains(day) ? 24 : 40)) {
      case 0 -> leave(stock, day, new EventTerms.Deletion(chance(0.5) ? null : stock.price * 0.9));
      case 1 ->
          leave(stock, day, EventTerms.Deletion.bankruptcy(chance(0.7) ? null : stock.price / 100));
      case 2, 3 -> takeOver(stock, day);
      case 4, 5, 6 -> {
        double issued = Math.rint(stock.shares * between(0.01, 0.15));
        add(stock, day, new EventTerms.Offering(issued, chance(0.5) ? null : anyFloat()));
        stock.shares += issued;
      }
      case 7, 8 -> {
        if (stock.resumes.isBefore(day) && stock.mustTrade.isBefore(day)) {
          stock.resumes = day.plusDays(1 + random.nextInt(20));
          add(stock, day, new EventTerms.Suspension());
          add(stock, stock.resumes, new EventTerms.Resumption());
        }
      }
      case 9 -> {
        stock.gics = pick(CODES);
        add(stock, day, new EventTerms.GicsChange(new Gics(stock.gics)));
      }
      case 10, 11, 12, 13 -> {
        stock.gics = chance(0.5) ? pick(CODES) : stock.gics;
        stock.freeFloat = anyFloat();
        report(stock, day);
      }
      default -> {}
    }
  }

  /** Often the acquirer is taken over at the same close. */
  private void takeOver(Stock target, LocalDate day) {
    List<Stock> others =
        stocks.stream()
            .filter(
                other -> other.id.compareTo(target.id) < 0 && other.leaves.equals(LocalDate.MAX))
            .toList();
    if (!others.isEmpty()) {
      Stock acquirer = pick(others);
      double inShares = pick(List.of(0.0, 0.5, 1.0, 1.0));
      double ratio =
          inShares
              * target.price
              / target.home.perUsd()
              / (acquirer.price / acquirer.home.perUsd());
      leave(
          target,
          day,
          new EventTerms.Acquisition(
              acquirer.id,
              inShares == 0 ? null : new ShareRatio(ratio, 1),
              inShares == 1 ? null : target.price * (1.1 - inShares),
              null));
      acquirer.shares += target.shares * ratio;
      if (chance(0.3)) {
        takeOver(acquirer, day);
      }
    }
  }

  private void leave(Stock stock, LocalDate day, EventTerms terms) {
    add(stock, day, terms);
    stock.leaves = DAYS.nextOrSame(day);
    stock.quietUntil = chance(0.5) ? stock.leaves : stock.quietUntil;
  }

  private void trade(Stock stock, LocalDate day) {
    Country exchange = new Country(stock.home.exchange());
    boolean open =
        CALENDARS.find(exchange).orElseThrow().isOpen(day)
            && !closures.contains(new Closure(day, exchange, Closure.Kind.FULL_DAY));
    NavigableMap<LocalDate, Double> own = closes.get(stock.id);
    stock.price *= between(0.98, 1.02);
    if (stock.resumes.isAfter(day)) {
      // Vendors repeat a suspended security's last price.
      if (open && chance(0.3)) {
        own.put(day, own.lastEntry().getValue());
        volumes.get(stock.id).put(day, 0.0);
      }
    } else if (day.equals(stock.mustTrade)
        || (open && day.isAfter(stock.quietUntil) && chance(0.98))) {
      own.put(day, stock.price);
      volumes.get(stock.id).put(day, Math.rint(stock.shares * 0.005));
    }
  }

  private double pay(Stock stock, LocalDate day, double part, DoubleFunction<EventTerms> terms) {
    add(stock, day, terms.apply(stock.price * part));
    return stock.price * part;
  }

  private void add(Stock stock, LocalDate day, EventTerms terms) {
    LocalDate announced = chance(0.2) ? null : day.minusDays(random.nextInt(30));
    // Ids are in no order, as the order of a day's events must not matter.
    events.add(
        new CorporateEvent(
            "E%s-%s".formatted(random.nextInt(10), events.size()),
            stock.id,
            day,
            announced,
            terms));
  }

  private LocalDate anyDay() {
    return BASE.plusDays(1 + random.nextInt(185));
  }

  private BigDecimal anyFloat() {
    return BigDecimal.valueOf(20 + random.nextInt(81), 2);
  }

  private boolean chance(double of) {
    return random.nextDouble() < of;
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static <K> Map<K, DatedValues> series(Map<K, NavigableMap<LocalDate, Double>> values) {
    return values.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> DatedValues.of(entry.getValue())));
  }
}

package org.indexops.benchmarks.market;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;

/**
 * 11,000 securities in 46 countries and 160 sub-industries, with their own currencies, dividends
 * and a year of volumes. Five GIMI segments are launched on it, and each is split into slices.
 */
public final class WorldMarket {
  public static final LocalDate BASE = LocalDate.of(2021, 3, 1);
  private static final int SECURITIES = 11_000;
  private static final int DAYS_OF_HISTORY = 285;
  private static final int DAYS_AFTER = 20;
  private static final List<String> COUNTRIES =
      List.of(
          "US CA GB ES FR DE CH IT NL SE FI BE NO IE DK GR AT PT JP AU HK SG NZ BR MX CL AR PE CO RU TR PL HU CZ ZA IL KR TW CN IN MY TH ID PH PK SA"
              .split(" ", -1));

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stock(
      SecurityId id, String country, String gics, double shares, double[] closes) {}

  private final List<LocalDate> days =
      RandomWalks.businessDays(
          DayCalendar.BUSINESS_DAYS.shift(BASE, -DAYS_OF_HISTORY),
          DAYS_OF_HISTORY + 1 + DAYS_AFTER);
  private final List<Stock> stocks = new ArrayList<>();

  public WorldMarket() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < SECURITIES; i++) {
      int code = random.nextInt(160);
      stocks.add(
          new Stock(
              new SecurityId("S" + (100_000 + i)),
              COUNTRIES.get(i % 5 == 0 ? 0 : random.nextInt(COUNTRIES.size())),
              "%d%d%d%d"
                  .formatted(
                      10 + code % 11 * 5,
                      10 + code / 11 % 2 * 10,
                      10 + code / 22 % 3 * 10,
                      10 + code / 66 * 10),
              Math.rint(Math.exp(18 + 0.7 * random.nextGaussian())),
              RandomWalks.of(i, days.size(), 50, 0.02)));
    }
  }

  /** Everything up to the base date, and the dividends still to come. */
  public Path writeHistory(Path folder, String splitBy) throws IOException {
    writeDays(folder, 0, DAYS_OF_HISTORY);
    try (TableWriter securities =
            new TableWriter(
                folder.resolve("securities.csv"),
                "date,security_id,name,country,currency,gics,shares,free_float");
        TableWriter events =
            new TableWriter(folder.resolve("events.csv"), "event_id,security_id,type,date,amount");
        TableWriter taxes = new TableWriter(folder.resolve("withholding.csv"), "country,rate")) {
      for (int i = 0; i < stocks.size(); i++) {
        Stock stock = stocks.get(i);
        securities.row(
            days.get(0),
            stock.id(),
            "Company " + stock.id(),
            stock.country(),
            currency(stock.country()),
            stock.gics(),
            (long) stock.shares(),
            0.5 + i % 11 * 0.05);
        // Twice a year each: about 85 on any day.
        if (i % 130 < DAYS_AFTER) {
          events.row("D" + i, stock.id(), "dividend", days.get(DAYS_OF_HISTORY + 1 + i % 130), 0.5);
        }
      }
      for (String country : COUNTRIES) {
        taxes.row(country, 0.15);
      }
    }
    Files.writeString(
        folder.resolve("indexes.yaml"),
        Stream.of(Segment.values())
            .map(segment -> definitions(segment, splitBy))
            .collect(Collectors.joining("", "indexes:\n", "")));
    return folder;
  }

  /** Writes the prices and rates of the nth business day after the base date, and returns it. */
  public LocalDate writeDay(Path folder, int nth) throws IOException {
    writeDays(folder, DAYS_OF_HISTORY + nth, DAYS_OF_HISTORY + nth);
    return days.get(DAYS_OF_HISTORY + nth);
  }

  /** The dollar price of each security on the nth business day after the base date. */
  public Map<String, Double> usdPrices(int nth) {
    int day = DAYS_OF_HISTORY + nth;
    return stocks.stream()
        .collect(
            Collectors.toMap(
                stock -> stock.id().value(),
                stock -> stock.closes()[day] / perUsd(currency(stock.country()), day)));
  }

  /** Each security's country and sector, as a slice's id spells them. */
  public Map<String, String> countriesAndSectors() {
    return stocks.stream()
        .collect(
            Collectors.toMap(
                stock -> stock.id().value(),
                stock -> stock.country() + "/" + stock.gics().substring(0, 2)));
  }

  private static double perUsd(String currency, int day) {
    return currency.equals("USD") ? 1 : RandomWalks.of(currency.hashCode(), day + 1, 1, 0.005)[day];
  }

  private void writeDays(Path folder, int first, int last) throws IOException {
    try (TableWriter prices =
            new TableWriter(folder.resolve("prices.csv"), "date,security_id,close,volume");
        TableWriter fx = new TableWriter(folder.resolve("fx.csv"), "date,currency,per_usd")) {
      List<String> currencies =
          COUNTRIES.stream()
              .map(WorldMarket::currency)
              .distinct()
              .filter(code -> !code.equals("USD"))
              .toList();
      for (int day = first; day <= last; day++) {
        String date = days.get(day).toString();
        for (Stock stock : stocks) {
          prices.row(date, stock.id(), stock.closes()[day], (long) (stock.shares() / 200));
        }
        for (String currency : currencies) {
          fx.row(date, currency, perUsd(currency, day));
        }
      }
    }
  }

  private static String definitions(Segment segment, String splitBy) {
    String shared = "base_date: %s, currencies: [USD, EUR, JPY, LOCAL]".formatted(BASE);
    return "  - {id: %s, methodology: msci-gimi, segment: %s, %s}\n"
            .formatted(segment.name(), segment.code(), shared)
        + "  - {id: %s-BY, methodology: subset, parent: %s, %s, split_by: %s}\n"
            .formatted(segment.name(), segment.name(), shared, splitBy);
  }

  private static String currency(String country) {
    return java.util.Currency.getInstance(new Locale("", country)).getCurrencyCode();
  }
}

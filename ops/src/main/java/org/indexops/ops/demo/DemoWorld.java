package org.indexops.ops.demo;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendar;
import org.indexops.calendars.market.TradingCalendars;

/** Writes the demonstration's input folder. The same seed always gives the same world. */
public final class DemoWorld {
  /** The day before WORLD's May review is announced, two years after the base date. */
  public static final Instant OPENS_AT = Instant.parse("2026-05-11T09:00:00Z");

  public static final YearMonth OPEN_REVIEW = YearMonth.of(2026, 5);
  public static final String MAIN_INDEX = "WORLD";

  private static final long SEED = 20_240_430;
  private static final LocalDate FIRST_PRICE = LocalDate.of(2024, 3, 1);
  private static final LocalDate BASE = LocalDate.of(2024, 4, 30);
  private static final LocalDate LAST_PRICE = LocalDate.of(2026, 10, 2);

  private static final LocalDate NEW_CODE_KNOWN = LocalDate.of(2026, 5, 11);
  private static final double FORWARD_OVER_SPOT = 0.999;
  private static final String CONSTRUCTION = "20103010";

  private final Random random = new Random(SEED);
  private final List<DemoSecurities.Listed> securities = DemoSecurities.invent(random);
  private final List<LocalDate> days =
      FIRST_PRICE
          .datesUntil(LAST_PRICE.plusDays(1))
          .filter(DayCalendar.BUSINESS_DAYS::isOpen)
          .toList();
  private final OutputFolder folder;

  private DemoWorld(Path folder) {
    this.folder = new OutputFolder(folder);
  }

  public static void write(Path folder) {
    DemoWorld world = new DemoWorld(folder);
    world.definitions();
    world.securities();
    world.memberships();
    world.rates();
    world.folder.table(
        "events.csv", List.of("event_id", "security_id", "type", "date", "amount"), world::prices);
    DemoAssets.write(world.folder, world.random);
  }

  private void definitions() {
    folder.write(
        "indexes.yaml",
        out -> {
          try (InputStream in =
              requireNonNull(DemoWorld.class.getResourceAsStream("indexes.yaml"))) {
            out.write(new String(in.readAllBytes(), StandardCharsets.UTF_8));
          }
        });
  }

  private void securities() {
    // It leaves the infrastructure indexes at the end of the opening month.
    DemoSecurities.Listed reclassified =
        securities.stream()
            .filter(
                listed -> listed.home().country().equals("US") && listed.gics().startsWith("55"))
            .max(Comparator.comparingDouble(listed -> listed.shares() * listed.price()))
            .orElseThrow();
    folder.table(
        "securities.csv",
        List.of(
            "date",
            "security_id",
            "name",
            "country",
            "currency",
            "gics",
            "shares",
            "free_float",
            "listed_on",
            "listing_country"),
        csv -> {
          for (DemoSecurities.Listed listed : securities) {
            String country = listed.home().country();
            String listing = listing(country);
            long shares = listed.shares();
            String gics = listed.gics();
            Stream<LocalDate> halfYearly =
                Stream.iterate(FIRST_PRICE, LAST_PRICE::isAfter, day -> day.plusMonths(6));
            for (LocalDate day :
                Stream.concat(
                        halfYearly,
                        Stream.of(NEW_CODE_KNOWN).filter(known -> listed.equals(reclassified)))
                    .sorted()
                    .toList()) {
              boolean extra = day.equals(NEW_CODE_KNOWN);
              gics = extra ? CONSTRUCTION : gics;
              csv.row(
                  day,
                  listed.id(),
                  listed.name(),
                  country,
                  listed.home().currency(),
                  gics,
                  shares,
                  listed.freeFloat(),
                  "2015-01-05",
                  listing);
              if (!extra) {
                shares +=
                    random.nextInt(4) == 0
                        ? 1000 * Math.round(shares * 0.03 * random.nextGaussian() / 1000)
                        : 0;
                gics = random.nextInt(300) == 0 ? CONSTRUCTION : gics;
              }
            }
          }
        });
    folder.table(
        "withholding.csv",
        List.of("country", "rate"),
        csv -> DemoSecurities.MARKETS.forEach(home -> csv.row(home.country(), 0.15)));
  }

  private void memberships() {
    folder.table(
        "memberships.csv",
        List.of("index_id", "security_id", "added", "deleted"),
        csv -> {
          for (int i = 0; i < securities.size(); i += 7) {
            csv.row(
                "SELECT",
                securities.get(i).id(),
                i % 10 == 1 ? LocalDate.of(2026, 5, 29) : BASE,
                i % 10 == 4 ? LocalDate.of(2025, 11, 28) : null);
          }
        });
  }

  private void rates() {
    Map<String, double[]> spot = new LinkedHashMap<>();
    for (DemoSecurities.Home home : DemoSecurities.MARKETS) {
      if (!home.currency().equals("USD") && !spot.containsKey(home.currency())) {
        double[] path = new double[days.size()];
        double rate = home.perUsd();
        for (int i = 0; i < path.length; i++) {
          rate *= Math.exp(0.004 * random.nextGaussian());
          path[i] = rate;
        }
        spot.put(home.currency(), path);
      }
    }
    rates("fx.csv", spot, 1);
    rates("forwards.csv", spot, FORWARD_OVER_SPOT);
  }

  private void rates(String file, Map<String, double[]> spot, double factor) {
    folder.table(
        file,
        List.of("date", "currency", "per_usd"),
        csv ->
            spot.forEach(
                (currency, path) -> {
                  for (int i = 0; i < path.length; i++) {
                    csv.row(days.get(i), currency, rounded(path[i] * factor, 5));
                  }
                }));
  }

  private void prices(CsvOut events) {
    double[] market =
        days.stream().mapToDouble(day -> 0.0004 + 0.007 * random.nextGaussian()).toArray();
    folder.table(
        "prices.csv",
        List.of("date", "security_id", "close", "volume"),
        csv -> {
          for (DemoSecurities.Listed listed : securities) {
            TradingCalendar calendar =
                TradingCalendars.builtIn().find(new Country(listed.home().country())).orElseThrow();
            TradingCalendar exchange =
                TradingCalendars.builtIn()
                    .find(new Country(listing(listed.home().country())))
                    .orElseThrow();
            int paysOn = 20 + random.nextInt(230);
            double price = listed.price();
            for (int i = 0; i < days.size(); i++) {
              if (calendar.isOpen(days.get(i))) {
                if (i % 260 == paysOn) {
                  events.row(
                      "D-" + listed.id() + "-" + i,
                      listed.id(),
                      "dividend",
                      days.get(i),
                      rounded(price * 0.03, 2));
                  price *= 0.97;
                }
                price *= Math.exp(market[i] + 0.016 * random.nextGaussian());
                csv.row(
                    days.get(i),
                    listed.id(),
                    rounded(price, 2),
                    Math.round(listed.shares() * (0.002 + 0.003 * random.nextDouble())));
              } else if (exchange.isOpen(days.get(i))) {
                // A listing abroad trades flat while its home market is shut.
                csv.row(
                    days.get(i),
                    listed.id(),
                    rounded(price, 2),
                    Math.round(listed.shares() * 0.002));
              }
            }
          }
        });
  }

  /** The S&P index takes an emerging-market company only with a listing in a developed one. */
  private static String listing(String country) {
    return Set.of("BR", "MX", "ZA").contains(country) ? "US" : country;
  }

  static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals);
  }
}

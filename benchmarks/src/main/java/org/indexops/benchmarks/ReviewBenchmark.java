package org.indexops.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.close.Stretch;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.market.Trades;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Selects and implements the May review of 11,000 securities in 50 countries, with a year of
 * volumes in memory. GIMI has all five segments.
 */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ReviewBenchmark {
  private static final int SECURITIES = 11_000;
  private static final LocalDate BASE = LocalDate.of(2021, 3, 31);
  private static final LocalDate CUT_OFF = LocalDate.of(2021, 4, 30);
  private static final String[] COUNTRIES =
      "US CA GB ES FR DE CH IT NL SE FI BE NO IE DK GR AT PT JP AU HK SG NZ BR MX CL AR PE CO VE RU TR PL HU CZ ZA IL EG MA JO KR TW CN IN MY TH ID PH PK LK"
          .split(" ", -1);
  private static final String[] CODES =
      "10102040 15104050 20305010 25102010 30201010 35202010 40101010 45103010 50101020 55101010"
          .split(" ", -1);

  /** A methodology, in one of its editions. */
  public enum Rules {
    MSCI_GIMI(MethodologyId.MSCI_GIMI, GimiEdition.OF_2010),
    MSCI_GIMI_2026(MethodologyId.MSCI_GIMI, GimiEdition.OF_2026),
    MSCI_STANDARD(MethodologyId.MSCI_STANDARD, GimiEdition.DEFAULT),
    SP_GLOBAL_INFRASTRUCTURE(MethodologyId.SP_GLOBAL_INFRASTRUCTURE, GimiEdition.DEFAULT);

    private final MethodologyId methodology;
    private final GimiEdition edition;

    Rules(MethodologyId methodology, GimiEdition edition) {
      this.methodology = methodology;
      this.edition = edition;
    }
  }

  @Param public Rules rules;

  private FamilyReview atCutOff;

  @Setup
  public void launch() {
    Random random = new Random(1);
    int[] days =
        BASE.minusMonths(13)
            .datesUntil(CUT_OFF.plusDays(1))
            .filter(DayCalendar.BUSINESS_DAYS::isOpen)
            .mapToInt(day -> (int) day.toEpochDay())
            .toArray();
    List<SecurityRow> rows = new ArrayList<>();
    Map<SecurityId, Trades> trades = new HashMap<>();
    for (int i = 0; i < SECURITIES; i++) {
      SecurityId id = new SecurityId("S" + i);
      double shares = Math.exp(18.5 + 1.5 * random.nextGaussian());
      rows.add(
          new SecurityRow(
              BASE.minusYears(2),
              id,
              id.value(),
              new Country(COUNTRIES[i % 4 == 0 ? 0 : random.nextInt(COUNTRIES.length)]),
              CurrencyCode.USD,
              new Gics(CODES[random.nextInt(CODES.length)]),
              shares,
              Ownership.unrestricted(BigDecimal.valueOf(10 + random.nextInt(91), 2)),
              Listing.UNSTATED));
      double[] closes = random.doubles(days.length).map(draw -> 0.97 + 0.06 * draw).toArray();
      closes[0] = 10;
      Arrays.parallelPrefix(closes, (price, move) -> price * move);
      trades.put(
          id,
          new Trades(
              new DatedValues(days, closes),
              new DatedValues(
                  days, random.doubles(days.length).map(draw -> draw * shares / 200).toArray())));
    }
    List<IndexDefinition> indexes =
        rules.methodology == MethodologyId.MSCI_GIMI
            ? Stream.of(Segment.values()).map(segment -> index(segment.name(), segment)).toList()
            : List.of(index("ALL", null));
    Facts facts =
        Facts.of(
            Family.of(indexes).get(0),
            new ReferenceData(
                indexes,
                new SecurityMaster(rows),
                List.of(),
                List.of(),
                new FxRates(Map.of()),
                Map.of(),
                List.of(),
                Map.of(),
                Policy.DEFAULT),
            TradingCalendars.builtIn());
    Stretch april =
        Stretch.close(
            () ->
                new DailyClose(
                    facts,
                    prices(trades, BASE),
                    FamilyState.beforeLaunch(facts.family()),
                    List.of(),
                    List.of()),
            CUT_OFF,
            day -> true);
    atCutOff =
        FamilyReview.at(
            april.states().get(april.states().size() - 1), facts, prices(trades, CUT_OFF));
  }

  @Benchmark
  public FamilyStep review() {
    Proposal proposal = atCutOff.propose(ReviewRule.msci(10).dates(YearMonth.of(2021, 5)));
    return atCutOff.implement(new Implementation(proposal, CUT_OFF, security -> true, false));
  }

  private IndexDefinition index(String id, @Nullable Segment segment) {
    return new IndexDefinition(
        new IndexId(id),
        id,
        rules.methodology,
        null,
        segment,
        false,
        BASE,
        100,
        List.of(SeriesCurrency.USD),
        Thresholds.DEFAULTS,
        IndexOptions.NONE.withEdition(rules.edition));
  }

  private static Prices prices(Map<SecurityId, Trades> trades, LocalDate day) {
    return new Prices(
        trades.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().closes())),
        new Trading(new Trading.Window(day.withDayOfMonth(1).minusYears(1), day), trades));
  }
}

package org.indexops.benchmarks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.indexops.benchmarks.market.DollarMarket;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.TradingCalendars;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Ten years of levels through {@link DailyClose}, the class that every published close goes
 * through. Like the peers, it is given the prices and each review's holdings in memory.
 */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 7, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx2g", "-XX:+UseSerialGC"})
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LevelsBenchmark {
  private static final IndexId INDEX = new IndexId("ALL");

  private final Map<LocalDate, Map<IndexId, Holdings>> reviewed = new HashMap<>();
  private Facts facts;
  private Prices prices;
  private LocalDate lastDay;

  @Setup
  public void arrange() {
    DollarMarket market = DollarMarket.tenYears();
    SecurityMaster securities = market.securities();
    List<IndexDefinition> indexes =
        List.of(
            new IndexDefinition(
                INDEX,
                "All",
                MethodologyId.SUPPLIED,
                null,
                null,
                false,
                DollarMarket.BASE,
                100,
                List.of(SeriesCurrency.USD),
                Thresholds.DEFAULTS));
    List<Membership> members =
        securities.ids().stream()
            .map(id -> new Membership(INDEX, id, DollarMarket.BASE, null))
            .toList();
    facts =
        Facts.of(
            Family.of(indexes).get(0),
            new ReferenceData(
                indexes,
                securities,
                List.of(),
                members,
                new FxRates(Map.of()),
                Map.of(),
                List.of(),
                Map.of(),
                Policy.DEFAULT),
            TradingCalendars.builtIn());
    prices = market.prices();
    lastDay = market.lastDay();
    for (ReviewDates review : market.reviews()) {
      SortedMap<SecurityId, Holding> held = new TreeMap<>();
      securities
          .ids()
          .forEach(
              id ->
                  held.put(
                      id,
                      new Holding(
                          id, DatedTerms.of(facts.describe(id, review.cutOff())).terms(), 1)));
      reviewed.put(review.implement(), Map.of(INDEX, new Holdings(held)));
    }
  }

  @Benchmark
  public List<Level> levels() {
    DailyClose close =
        new DailyClose(
            facts, prices, FamilyState.beforeLaunch(facts.family()), List.of(), List.of());
    List<Level> levels = new ArrayList<>();
    while (!close.nextDay().isAfter(lastDay)) {
      ClosedDay day = close.close();
      levels.addAll(day.levels());
      Optional.ofNullable(reviewed.get(day.date())).ifPresent(close::rebalance);
    }
    return levels;
  }
}

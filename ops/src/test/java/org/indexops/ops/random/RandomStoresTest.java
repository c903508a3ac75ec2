package org.indexops.ops.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.RandomMarket;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.ops.Invocation;
import org.indexops.ops.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The properties of a {@link RandomMarket} that need a store: closed markets and corrections. */
@Tag("slow")
class RandomStoresTest {
  private static final LocalDate MISTAKES_FOUND = LocalDate.parse("2021-10-05");

  @TempDir Path scratch;

  static Stream<Arguments> markets() {
    return RandomMarket.seeds(1)
        .boxed()
        .flatMap(
            seed ->
                RandomMarket.METHODOLOGIES.stream()
                    .map(methodology -> Arguments.of(methodology, seed)));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void holds(MethodologyId methodology, long seed) {
    String which = methodology + " " + seed;
    RandomMarket right = new RandomMarket(methodology, seed);
    Output clean = run(MarketFiles.write(scratch, right, List.of()), RandomMarket.END, which);
    // S&P never postpones.
    if (methodology != MethodologyId.SP_GLOBAL_INFRASTRUCTURE) {
      noReviewTakesEffectInAShutMarket(right, clean, which);
    }

    everyReviewedChangeWasAnnounced(clean, which);

    // An announced review keeps its selection, so the mistakes follow the last cut-off.
    LocalDate cutOff =
        LocalDate.parse(
            methodology == MethodologyId.SP_GLOBAL_INFRASTRUCTURE ? "2021-08-31" : "2021-07-30");
    RandomMarket wrong = new RandomMarket(methodology, seed);
    List<CorporateEvent> invented = spoil(wrong, cutOff, new Random(seed));
    Path home = scratch.resolve("home");
    run(MarketFiles.write(scratch, wrong, List.of()), MISTAKES_FOUND, which, "--home", home);
    Output restated =
        run(MarketFiles.write(scratch, right, invented), RandomMarket.END, which, "--home", home);

    assertThat(restated.table("restated_levels.csv")).as(which).isNotEmpty();
    assertSame(restated, clean, which, "levels.csv", "level", "date", "index_id", "variant");
    assertSame(
        restated,
        clean,
        which,
        "changes.csv",
        "new_value",
        "effective",
        "index_id",
        "security_id",
        "change",
        "cause");
  }

  /** A change has a day only if the last word to clients foretold it, also in a postponed part. */
  private static void everyReviewedChangeWasAnnounced(Output out, String which) {
    assertThat(out.table("changes.csv"))
        .as(which)
        .filteredOn(change -> change.get("cause").equals("review"))
        .isNotEmpty()
        .allSatisfy(
            change ->
                assertThat(change.get("announced"))
                    .isNotEmpty()
                    .isLessThanOrEqualTo(change.get("effective")));
  }

  private static void noReviewTakesEffectInAShutMarket(
      RandomMarket market, Output out, String which) {
    Facts facts = market.facts();
    assertThat(out.table("changes.csv"))
        .as(which)
        .filteredOn(change -> change.get("cause").equals("review"))
        .isNotEmpty()
        .noneMatch(
            change -> {
              LocalDate day = LocalDate.parse(change.get("effective"));
              Country exchange =
                  facts
                      .describe(new SecurityId(change.get("security_id")), day)
                      .listing()
                      .listingCountry();
              return market.closures.contains(new Closure(day, exchange, Closure.Kind.FULL_DAY))
                  && TradingCalendars.builtIn().find(exchange).orElseThrow().isOpen(day);
            });
  }

  /** Misprints prices and rates, and drops, moves and invents events. Returns those invented. */
  private static List<CorporateEvent> spoil(RandomMarket market, LocalDate after, Random random) {
    Stream.concat(market.closes.values().stream(), market.rates.values().stream())
        .forEach(
            series ->
                series
                    .tailMap(after, false)
                    .replaceAll((day, value) -> random.nextInt(20) == 0 ? value * 1.05 : value));
    List<CorporateEvent> invented = new ArrayList<>();
    for (CorporateEvent event : List.copyOf(market.events)) {
      EventType type = event.terms().type();
      if (!event.date().isAfter(after)
          || type == EventType.SUSPENSION
          || type == EventType.RESUMPTION
          || random.nextInt(4) > 0) {
        continue;
      }
      market.events.remove(event);
      if (type == EventType.DIVIDEND || type == EventType.BONUS || type == EventType.OFFERING) {
        CorporateEvent late =
            new CorporateEvent(
                random.nextBoolean() ? event.id() : "X" + event.id(),
                event.security(),
                event.date().plusDays(1 + random.nextInt(9)),
                null,
                event.terms());
        market.events.add(late);
        if (!late.id().equals(event.id())) {
          invented.add(late);
        }
      }
    }
    return invented;
  }

  private Output run(Path folder, LocalDate until, String which, Object... more) {
    Path out = scratch.resolve("out-" + UUID.randomUUID());
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of(
                        "run", folder, "--until", until, "--out", out, "--accept-price-moves"),
                    Stream.of(more))
                .toArray());
    assertThat(run.exit())
        .as("%s: %s", which, run.err().substring(Math.max(0, run.err().length() - 400)))
        .isZero();
    return new Output(out);
  }

  private static void assertSame(
      Output actual, Output expected, String which, String table, String figure, String... key) {
    Map<String, Double> found = figures(actual, table, figure, key);
    Map<String, Double> wanted = figures(expected, table, figure, key);
    wanted.forEach(
        (row, value) ->
            assertThat(found.get(row))
                .as("%s: %s", which, row)
                .isCloseTo(value, within(1e-10 * value)));
    assertThat(found.keySet()).as(which).isSubsetOf(wanted.keySet());
  }

  /** In order. Of two rows with one key, the later counts. */
  private static Map<String, Double> figures(
      Output out, String table, String figure, String... key) {
    Map<String, Double> figures = new TreeMap<>();
    out.table(table)
        .forEach(
            row ->
                figures.put(
                    Stream.of(key).map(row::get).collect(Collectors.joining(" ")),
                    row.get(figure).isEmpty() ? 0 : Double.parseDouble(row.get(figure))));
    return figures;
  }
}

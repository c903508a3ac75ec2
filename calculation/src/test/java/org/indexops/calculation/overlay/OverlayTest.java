package org.indexops.calculation.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.close.Stretch;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.levels.PriceMove;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From Friday 30 April 2021. The parent publishes USD and LOCAL, and never the euro. */
class OverlayTest {

  private static final String BASE = "2021-04-30";
  private static final Overlay.Formula FULL_HEDGE = new Overlay.Hedge(1);
  private static final Overlay.Formula BASIS_POINT_A_DAY = new Overlay.Decrement(0.0365);

  private final Scenario market = new Scenario(BASE).member("A", Scenario.SOFTWARE, 100);
  private final List<IndexDefinition> overlays = new ArrayList<>();
  private final Map<CurrencyCode, SortedMap<LocalDate, Double>> forwards = new HashMap<>();

  @Test
  void aDecrementRunsOverWeekends() {
    market.price("2021-05-03", "A", 110);
    define("PERCENT", "PARENT", "USD", BASIS_POINT_A_DAY);
    define("POINTS", "PARENT", "LOCAL", new Overlay.DecrementPoints(36.5));

    History history = until("2021-05-04");

    assertLevel(history, "PERCENT", "2021-05-04", 100 * (1.1 - 0.0003) * 0.9999);
    assertLevel(history, "POINTS", "2021-05-04", 110 - 0.3 - 0.1);
    assertThat(history.level(new IndexId("PERCENT"), "2021-05-04").variants())
        .containsExactly(Variant.NET);
    assertThat(history.warnings).noneMatch(warning -> warning.subject().equals("PERCENT"));
  }

  @Test
  void itFollowsItsOwnVariantInACurrencyThatTheParentLacks() {
    market
        .event("2021-05-03", "A", new EventTerms.Dividend(10))
        .price("2021-05-03", "A", 90)
        .rate(BASE, "EUR", 0.8)
        .rate("2021-05-03", "EUR", 0.88);
    define("EURO", "PARENT", "EUR", BASIS_POINT_A_DAY);

    assertLevel(until("2021-05-03"), "EURO", "2021-05-03", 100 * (0.97 * 1.1 - 0.0003));
  }

  @Test
  void aLevelStopsAtZeroAndSoDoesOneBuiltOnIt() {
    define("STEEP", "PARENT", "USD", new Overlay.DecrementPoints(365 * 30));
    define("ABOVE", "STEEP", "USD", BASIS_POINT_A_DAY);

    History history = until("2021-05-06");

    assertLevel(history, "STEEP", "2021-05-03", 10);
    assertLevel(history, "STEEP", "2021-05-06", 0);
    assertLevel(history, "ABOVE", "2021-05-06", 0);
  }

  @Test
  void aDecrementRunsFromTheLastDayThatWasPublished() {
    market.price("2021-05-03", "A", 104).price("2021-05-04", "A", 120);
    define("PERCENT", "PARENT", "USD", BASIS_POINT_A_DAY);
    Facts facts = facts();
    DailyClose close =
        new DailyClose(
                facts,
                market.prices(),
                FamilyState.beforeLaunch(facts.family()),
                List.of(),
                List.of())
            .withholding(Set.of(LocalDate.parse("2021-05-03")));
    close.close();
    close.close();

    assertThat(close.close().levels())
        .filteredOn(level -> level.only() != null)
        .singleElement()
        .satisfies(level -> assertThat(level.net()).isCloseTo(100 * (1.2 - 0.0004), within(1e-10)));
  }

  @Test
  void aHedgeSellsEachOtherCurrencyAndCountsPenceAsPounds() {
    threeCurrencies();
    define("HALF", "PARENT", "EUR", new Overlay.Hedge(0.5));

    // A quarter each is in dollars and pounds. 24 of May's 31 days are left.
    double dollars = 0.25 * 1.25 * (1 / 1.28 - 1 / (1 + (1 / 0.98 - 1) * 24 / 31));
    double pounds = 0.25 * 1 * (1 / 1.04 - 1 / (0.8 + (0.81 / 0.98 - 0.8) * 24 / 31));
    assertLevel(
        until("2021-05-07"), "HALF", "2021-05-07", 100 * (360.0 / 320 + 0.5 * (dollars + pounds)));
  }

  @Test
  void aHedgeIsRenewedAtTheWeightsThatTheMonthEndsReviewLeaves() {
    market
        .row(BASE, "J", "JP", "JPY", Scenario.SOFTWARE, 1000, "1")
        .price(BASE, "J", 30_000)
        .spell("J", "2021-05-31", null)
        .rate(BASE, "JPY", 100)
        .rate("2021-06-01", "JPY", 110);
    forward("2021-05-31", "JPY", 99);
    forward("2021-06-01", "JPY", 109);
    define("HEDGED", "PARENT", "USD", FULL_HEDGE);

    History history = until("2021-06-01");

    assertThat(history.changesOf(Scenario.PARENT)).containsExactly("add J 2021-05-31 review");
    assertLevel(history, "HEDGED", "2021-05-31", 100);
    assertLevel(
        history,
        "HEDGED",
        "2021-06-01",
        100 * (0.25 + 0.75 / 1.1 + 0.75 * 100 * (1 / 99.0 - 1 / (110 - 29 / 30.0))));
    assertThat(history.proposals)
        .singleElement()
        .matches(proposal -> !proposal.covers(new IndexId("HEDGED")));
  }

  @Test
  void overlaysStackInEitherOrderAndInAnotherCurrency() {
    market.rate(BASE, "EUR", 0.8).rate("2021-05-03", "EUR", 1);
    forward(BASE, "EUR", 0.8);
    forward("2021-05-03", "EUR", 1);
    define("HEDGED", "PARENT", "EUR", FULL_HEDGE);
    define("THEN-LESS", "HEDGED", "EUR", BASIS_POINT_A_DAY);
    define("IN-DOLLARS", "HEDGED", "USD", BASIS_POINT_A_DAY);
    define("LESS", "PARENT", "USD", BASIS_POINT_A_DAY);
    define("THEN-HEDGED", "LESS", "EUR", FULL_HEDGE);

    History history = until("2021-05-03");

    assertLevel(history, "HEDGED", "2021-05-03", 100);
    assertLevel(history, "THEN-LESS", "2021-05-03", 99.97);
    assertLevel(history, "IN-DOLLARS", "2021-05-03", 79.97);
    assertLevel(history, "THEN-HEDGED", "2021-05-03", 99.97 * 1.25 - 25);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 13})
  void everyDigitIsTheSameWhereverTheClosesRestart(int longestStretch) {
    threeCurrencies();
    Random random = new Random(7);
    LocalDate end = LocalDate.parse("2021-08-10");
    LocalDate.parse("2021-05-10")
        .datesUntil(end)
        .filter(DayCalendar.BUSINESS_DAYS::isOpen)
        .map(LocalDate::toString)
        .forEach(
            day -> {
              market
                  .price(day, "A", 95 + 10 * random.nextDouble())
                  .price(day, "B", 7900 + 200 * random.nextDouble());
              for (String currency : List.of("EUR", "GBP")) {
                market.rate(day, currency, 0.85 + 0.03 * random.nextDouble());
                forward(day, currency, 0.85 + 0.03 * random.nextDouble());
              }
            });
    define("HEDGED", "PARENT", "EUR", FULL_HEDGE);
    define("STERLING", "PARENT", "GBP", FULL_HEDGE);
    define("LESS", "HEDGED", "GBP", BASIS_POINT_A_DAY);

    assertThat(new History(facts(), market.prices(), Map.of(), end, longestStretch).levels)
        .isEqualTo(until(end.toString()).levels);
  }

  @Test
  void aCurrencyWithNoForwardRateByTheHedgesDayIsBadData() {
    market.rate(BASE, "EUR", 0.8);
    forward("2021-05-03", "EUR", 0.8);
    define("HEDGED", "PARENT", "EUR", FULL_HEDGE);

    assertThatThrownBy(() -> until("2021-05-03"))
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("no EUR forward rate on or before 2021-04-30, when HEDGED");
  }

  @Test
  void aWildForwardRateHoldsTheClose() {
    market.rate(BASE, "EUR", 0.8);
    forward(BASE, "EUR", 0.8);
    forward("2021-05-03", "EUR", 12.5);
    define("HEDGED", "PARENT", "EUR", FULL_HEDGE);
    History base = until(BASE);

    Stretch stretch =
        Stretch.close(
            () ->
                new DailyClose(base.facts, base.prices, base.states.get(0), base.levels, List.of()),
            LocalDate.parse("2021-05-03"),
            day -> false);

    assertThat(stretch.held()).extracting(PriceMove::subject).containsExactly("EUR forward");
  }

  /** Worth 100,000 dollars each in dollars and pence, and 200,000 in euros. */
  private void threeCurrencies() {
    market
        .row(BASE, "B", "GB", "GBp", Scenario.SOFTWARE, 1000, "1")
        .price(BASE, "B", 8000)
        .spell("B", BASE, null)
        .row(BASE, "C", "DE", "EUR", Scenario.SOFTWARE, 1000, "1")
        .price(BASE, "C", 160)
        .spell("C", BASE, null)
        .rate(BASE, "GBP", 0.8)
        .rate(BASE, "EUR", 0.8)
        .rate("2021-05-07", "EUR", 1);
    forward(BASE, "EUR", 0.78125);
    forward(BASE, "GBP", 0.8125);
    forward("2021-05-07", "EUR", 0.98);
    forward("2021-05-07", "GBP", 0.81);
  }

  private void forward(String day, String currency, double perUsd) {
    forwards
        .computeIfAbsent(new CurrencyCode(currency), any -> new TreeMap<>())
        .put(LocalDate.parse(day), perUsd);
  }

  private void define(String id, String parent, String currency, Overlay.Formula formula) {
    overlays.add(
        new IndexDefinition(
            new IndexId(id),
            id,
            MethodologyId.OVERLAY,
            new IndexId(parent),
            null,
            false,
            LocalDate.parse(BASE),
            100,
            List.of(SeriesCurrency.parse(currency)),
            Thresholds.DEFAULTS,
            IndexOptions.NONE.withOverlay(new Overlay(Overlay.ReturnVariant.NET, formula))));
  }

  private Facts facts() {
    ReferenceData data = market.facts().data();
    List<IndexDefinition> indexes =
        Stream.concat(Stream.of(data.indexes().get(0)), overlays.stream()).toList();
    Map<CurrencyCode, DatedValues> series = new HashMap<>();
    forwards.forEach((currency, rates) -> series.put(currency, DatedValues.of(rates)));
    return Facts.of(
        Family.of(indexes).get(0),
        new ReferenceData(
            indexes,
            data.securities(),
            data.events(),
            data.memberships(),
            new FxRates(data.fx().rates(), series),
            data.withholding(),
            data.closures(),
            data.overrides(),
            data.policy()),
        TradingCalendars.builtIn());
  }

  private History until(String day) {
    return new History(facts(), market.prices(), Map.of(), LocalDate.parse(day), 1000);
  }

  private static void assertLevel(History history, String index, String day, double expected) {
    assertThat(history.levels)
        .filteredOn(
            level -> level.index().value().equals(index) && level.date().toString().equals(day))
        .singleElement()
        .satisfies(level -> assertThat(level.net()).isCloseTo(expected, within(1e-10)));
  }
}

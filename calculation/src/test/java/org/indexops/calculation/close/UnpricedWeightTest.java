package org.indexops.calculation.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Scenario.CAPPED;
import static org.indexops.calculation.Scenario.PARENT;
import static org.indexops.calculation.Scenario.SOFTWARE;
import static org.indexops.calculation.Scenario.TELECOM;
import static org.indexops.calculation.Scenario.UTILITY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.calendars.market.TradingCalendars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexes start on Thursday 18 March 2021. Every security has 1,000 shares. */
class UnpricedWeightTest {

  private static final String THU = "2021-03-18";
  private static final String FRI = "2021-03-19";
  private static final String MON = "2021-03-22";

  private final Scenario market = new Scenario(THU);
  private final List<Closure> closures = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"80, true", "5.01, true", "5, false", "0.1, false"})
  void theLimitIsOnWeightAtThePreviousClose(double weight, boolean waits) {
    market.member("LATE", SOFTWARE, weight).member("OK", SOFTWARE, 100 - weight);
    market.price(FRI, "OK", 110 - weight);

    UnpricedWeight found = on(FRI).orElseThrow();

    assertThat(found.exceedsLimit()).isEqualTo(waits);
    assertThat(found.indexes().get(0).weight()).isCloseTo(weight / 100, within(1e-12));
    assertThat(found.describe()).contains("LATE (", "last " + THU).doesNotContain("OK");
  }

  /** 1 of 100 in the parent and 1 of 40 in its infrastructure, but one of two capped groups. */
  @Test
  void eachIndexIsMeasuredOnItsOwnWeights() {
    market.member("CODE", SOFTWARE, 60).member("GRID", UTILITY, 39).member("WIRE", TELECOM, 1);
    market.price(FRI, "CODE", 60).price(FRI, "GRID", 39);

    UnpricedWeight found = on(FRI).orElseThrow();

    assertThat(found.exceedsLimit()).isTrue();
    assertThat(found.describe()).contains("50.00% of CAPPED, 2.50% of INFRA, 1.00% of PARENT");
    assertThat(found.gaps()).extracting(gap -> gap.share().index()).containsExactly(CAPPED);
  }

  /** 2 April is Good Friday, on which Hong Kong and New York are shut and Shanghai trades. */
  @ParameterizedTest
  @CsvSource({"CN, , true", "CN, HK, false", "HK, CN, true", "HK, , false", "VE, , true"})
  void aHolidayOfTheListingMarketDoesNotCount(String country, String listedIn, boolean counts) {
    Market world = new Market(MethodologyId.MSCI_STANDARD);
    Market.Stock stock = world.add("X", 30000).in(country);
    stock.tradingOn(day -> !day.toString().equals("2021-04-02"));
    if (listedIn != null) {
      stock.listedIn(listedIn);
    }
    History history = world.until("2021-04-01");

    assertThat(next(history, world.until("2021-04-02").prices, List.of()).isPresent())
        .isEqualTo(counts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MSCI_STANDARD", "MSCI_GIMI", "SP_GLOBAL_INFRASTRUCTURE"})
  void everyMethodologyIsMeasured(MethodologyId methodology) {
    Market world = new Market(methodology);
    world.add("LATE", 30000).tradingOn(day -> !day.toString().equals("2021-04-07"));
    world.add("OK", 30000);

    assertThat(
            next(world.until("2021-04-06"), world.until("2021-04-07").prices, List.of())
                .orElseThrow()
                .describe())
        .contains("LATE (50.00% of ROOT, last 2021-04-06)");
  }

  @ParameterizedTest
  @CsvSource({"FULL_DAY, false", "OUTAGE, true"})
  void aClosureDoesNotCountButAnOutageDoes(Closure.Kind kind, boolean counts) {
    market.member("A", SOFTWARE, 10);
    closures.add(new Closure(LocalDate.parse(FRI), Country.US, kind));

    assertThat(on(FRI).isPresent()).isEqualTo(counts);
  }

  @Test
  void aSuspendedSecurityCountsOnlyOnceItResumes() {
    market.member("A", SOFTWARE, 10).event(FRI, "A", new EventTerms.Suspension());
    market.event(MON, "A", new EventTerms.Resumption());

    assertThat(on(FRI)).isEmpty();
    assertThat(on(MON).orElseThrow().startsToday()).isTrue();
  }

  @Test
  void aMarketWithNoCalendarIsOpenOnlyOnTheDaysOnWhichItHasPrices() {
    market.member("NY", SOFTWARE, 60).price(FRI, "NY", 60).price(MON, "NY", 60);
    market
        .member("KATHMANDU", SOFTWARE, 40)
        .row(THU, "KATHMANDU", "NP", "USD", SOFTWARE, 1000, "1");
    market.row(THU, "POKHARA", "NP", "USD", SOFTWARE, 1000, "1").price(MON, "POKHARA", 5);

    UnpricedWeight friday = on(FRI).orElseThrow();
    assertThat(friday.exceedsLimit()).isFalse();
    assertThat(friday.startsToday()).isFalse();
    assertThat(friday.carriesMuch()).isTrue();
    assertThat(friday.describe()).contains("KATHMANDU (40.00% of PARENT", "NP has no calendar");

    UnpricedWeight monday = on(MON).orElseThrow();
    assertThat(monday.exceedsLimit()).isTrue();
    assertThat(monday.startsToday()).isTrue();
  }

  @Test
  void aGapStartsOnce() {
    market.member("A", SOFTWARE, 10);

    assertThat(on(FRI).orElseThrow().startsToday()).isTrue();
    assertThat(on(MON).orElseThrow().startsToday()).isFalse();
  }

  /** LON is 1,500 pence, at 0.5 pounds to the dollar: 30 of 100 dollars. */
  @Test
  void aMissingRateIsNamedWithAllThatIsQuotedInItAndHoldsNothing() {
    market.member("NY", SOFTWARE, 70).member("LON", SOFTWARE, 1500);
    market.row(THU, "LON", "GB", "GBp", SOFTWARE, 1000, "1").rate(THU, "GBP", 0.5);
    market.price(FRI, "NY", 70).price(FRI, "LON", 1500);

    assertThat(on(FRI).orElseThrow().describe())
        .contains("the GBP rate (30.00% of PARENT, last " + THU);
    assertThat(on(FRI).orElseThrow().exceedsLimit()).isFalse();
    assertThat(on(FRI).orElseThrow().carriesMuch()).isTrue();
    market.rate(FRI, "GBP", 0.5);
    assertThat(on(FRI)).isEmpty();
  }

  @Test
  void aSeriesInAnotherCurrencyNeedsItsRateForEveryMember() {
    market.member("NY", SOFTWARE, 70).price(FRI, "NY", 70).alsoIn("EUR").rate(THU, "EUR", 0.9);

    assertThat(on(FRI).orElseThrow().describe()).contains("the EUR rate (100.00% of PARENT");
  }

  @Test
  void anEntrantCountsWithTheWeightThatItGets() {
    market.member("OLD", SOFTWARE, 75).price(FRI, "OLD", 75);
    outsider("NEW", 25).spell("NEW", FRI, null);

    assertThat(on(FRI).orElseThrow().indexes())
        .containsExactly(new UnpricedWeight.Share(PARENT, 0.25));
  }

  @Test
  void aReviewsAdditionCountsAtTheCloseThatItFollows() {
    market
        .member("OLD", SOFTWARE, 75)
        .price("2021-05-28", "OLD", 75)
        .price("2021-05-31", "OLD", 75);
    outsider("NEW", 25)
        .row(THU, "NEW", "JP", "USD", SOFTWARE, 1000, "1")
        .spell("NEW", "2021-05-31", null);
    History history = market.until("2021-05-28");
    Proposal may = history.proposals.get(0);

    assertThat(next(history, market.prices(), List.of())).isEmpty();
    assertThat(
            next(
                    history,
                    market.prices(),
                    List.of(new Implementation(may, may.dates().announce(), any -> true, false)))
                .orElseThrow()
                .indexes())
        .containsExactly(new UnpricedWeight.Share(PARENT, 0.25));
  }

  @ParameterizedTest
  @CsvSource({", true", "9, false"})
  void aLeaverCountsUnlessItsPriceIsStated(Double stated, boolean counts) {
    market.member("GOES", SOFTWARE, 10).member("STAYS", SOFTWARE, 10).price(FRI, "STAYS", 10);
    market.event(FRI, "GOES", new EventTerms.Deletion(stated));

    assertThat(on(FRI).isPresent()).isEqualTo(counts);
  }

  @Test
  void aBankruptcyWithNoStatedPriceNeedsTheDaysClose() {
    market.member("GOES", SOFTWARE, 10).member("STAYS", SOFTWARE, 30).price(FRI, "STAYS", 30);
    market.event(FRI, "GOES", new EventTerms.Deletion(null, true));

    assertThat(on(FRI).orElseThrow().describe()).contains("GOES (25.00% of PARENT");
  }

  @Test
  void aDealInSharesNeedsTheAcquirersClose() {
    market.member("TARGET", SOFTWARE, 40).member("OK", SOFTWARE, 60).price(FRI, "OK", 60);
    outsider("BUYER", 40)
        .event(
            FRI,
            "TARGET",
            new EventTerms.Acquisition(new SecurityId("BUYER"), new ShareRatio(1, 1), null, null));

    assertThat(on(FRI).orElseThrow().describe()).contains("BUYER (40.00% of PARENT");
    market.price(FRI, "TARGET", 40);
    assertThat(on(FRI)).isEmpty();
  }

  @Test
  void aSpinOffNeedsTheNewCompanysClose() {
    market.member("A", SOFTWARE, 100).price(FRI, "A", 90);
    outsider("KID", 20)
        .event(FRI, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("KID")));

    assertThat(on(FRI).orElseThrow().describe()).contains("KID (10.00% of PARENT");
  }

  @Test
  void aNewCompanyThatHasNeverTradedWeighsWhatItsParentLost() {
    market.member("A", SOFTWARE, 100).price(FRI, "A", 90).price(MON, "A", 90);
    market
        .row(FRI, "KID", "US", "USD", SOFTWARE, 1000, "1")
        .event(FRI, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("KID")));

    assertThat(on(FRI).orElseThrow().describe()).contains("Missing: KID (10.00% of PARENT");
    assertThat(on(FRI).orElseThrow().startsToday()).isTrue();
    assertThat(on(MON).orElseThrow().startsToday()).isFalse();
  }

  private Scenario outsider(String id, double price) {
    return market.row(THU, id, "US", "USD", SOFTWARE, 1000, "1").price(THU, id, price);
  }

  private Optional<UnpricedWeight> on(String day) {
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(LocalDate.parse(day));
    return next(market.until(eve.toString()), market.prices(), List.of());
  }

  private Optional<UnpricedWeight> next(
      History history, Prices prices, List<Implementation> reviews) {
    FamilyState start = history.review().state();
    List<Level> levels =
        history.levels.stream().filter(level -> level.date().equals(start.date())).toList();
    MarketClosures shut = new MarketClosures(closures, TradingCalendars.builtIn());
    List<UnpricedWeight> found = new ArrayList<>();
    new DailyClose(history.facts, prices, start, levels, history.proposals)
        .watchedBy(close -> UnpricedWeightRule.measure(close, reviews, shut).ifPresent(found::add))
        .close();
    return found.stream().findFirst();
  }
}

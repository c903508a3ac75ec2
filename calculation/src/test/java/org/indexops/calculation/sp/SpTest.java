package org.indexops.calculation.sp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.ROOT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rebalancings are on 30 September 2021 and 31 March 2022, with reference dates a month before. */
class SpTest {
  private static final String SEPTEMBER = "2021-09-30";
  private static final String MARCH = "2022-03-31";
  private static final String AIRPORT = "20305010";

  private final Market market = new Market(MethodologyId.SP_GLOBAL_INFRASTRUCTURE);

  private void fill(String prefix, String gics, int count, String country) {
    for (int i = 0; i < count; i++) {
      market.add("%s%02d".formatted(prefix, i), 5000 - i).gics(gics).in(country).listedIn("US");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "US, 100.1, 0.5, true",
    "US, 100, 0.5, false",
    "US, 1000, 0.00101, true",
    "US, 1000, 0.001, false",
    "BR, 1000, 0.00051, true",
    "BR, 1000, 0.0005, false"
  })
  void aStockMustBeAboveEachScreenAtEveryRebalancing(
      String country, double size, double turnover, boolean passes) {
    market.add("X", 1000).in(country).listedIn("US");
    market.from("2021-04-01", "X").size(size).turnover(turnover);
    market.from("2021-10-01", "X").size(1000).turnover(0.01);
    History history = market.until(MARCH);

    assertThat(history.members(ROOT, "2021-09-29")).contains("X");
    assertThat(history.members(ROOT, SEPTEMBER).contains("X")).isEqualTo(passes);
    assertThat(history.members(ROOT, MARCH)).contains("X");
  }

  @Test
  void leavesOutTradersAndEmergingStocksListedOnlyAtHome() {
    market.add("PRODUCER", 900).gics("55105010");
    market.add("TRADER", 900).gics("55105010").energyTrader();
    market.add("HOME", 900).in("BR");
    market.add("ADR", 900).in("BR").listedIn("US");
    market.add("TELECOM", 900).gics(Scenario.TELECOM);

    assertThat(market.until(BASE).members(ROOT, BASE)).containsExactly("ADR", "PRODUCER");
  }

  @Test
  void takesEmergingStocksFirstAndFillsAShortfallBySize() {
    // Ten of 12 emerging utilities come first. Transportation has only 25, so the five largest left
    // over fill the count.
    for (int i = 0; i < 12; i++) {
      market.add("M%02d".formatted(i), 500 - i).in("BR").listedIn("US");
    }
    fill("U", Scenario.UTILITY, 24, "US");
    fill("T", AIRPORT, 25, "US");
    fill("E", Scenario.PIPELINE, 17, "US");

    assertThat(market.until(BASE).members(ROOT, BASE))
        .hasSize(75)
        .contains("M09", "E16", "U22")
        .doesNotContain("M10", "U23");
  }

  @Test
  void addsNothingBetweenRebalancingsAndIgnoresShareChanges() {
    fill("U", Scenario.UTILITY, 10, "US");
    market.event("2021-04-07", "U00", new EventTerms.Offering(4e9, null));
    market.event("2021-04-08", "U01", new EventTerms.Deletion(null));
    market.from("2021-04-12", "NEW").size(9000);
    market.event("2021-04-12", "NEW", new EventTerms.Ipo());
    History history = market.until(SEPTEMBER);

    assertThat(history.changesOf(ROOT))
        .containsExactly(
            "delete U01 2021-04-08 event",
            "shares U00 2021-09-30 review",
            "add NEW 2021-09-30 review");
    assertThat(history.levels)
        .allSatisfy(level -> assertThat(level.price()).isCloseTo(100, within(1e-9)));
  }

  @Test
  void onlyASpecialDividendMovesTheDivisor() {
    // Ten equal stocks worth 10,000m, so the divisor is 100m. Each ex-price is the adjusted close.
    IntStream.range(0, 10).forEach(i -> market.add("U" + i, 1000));
    market.event("2021-04-06", "U0", new EventTerms.Rights(new ShareRatio(1, 4), 0.5));
    market.from("2021-04-06", "U0").price(0.9);
    market.event(
        "2021-04-06", "U1", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("SPUN")));
    market.from("2021-04-06", "SPUN").size(500).price(0.4);
    market.from("2021-04-06", "U1").price(0.8);
    market.event("2021-04-06", "U2", new EventTerms.Split(new ShareRatio(2, 1)));
    market.from("2021-04-06", "U2").price(0.5);
    market.event("2021-04-07", "U3", new EventTerms.SpecialDividend(0.02));
    market.from("2021-04-07", "U3").price(0.98);
    History history = market.until("2021-04-07");

    assertThat(history.level(ROOT, "2021-04-06").divisor(Variant.PRICE))
        .isCloseTo(100e6, within(1e-4));
    assertThat(history.level(ROOT, "2021-04-07").divisor(Variant.PRICE))
        .isCloseTo(99.8e6, within(1e-4));
    assertThat(history.level(ROOT, "2021-04-07").net()).isCloseTo(100, within(1e-10));
    assertThat(history.terms(ROOT, "U1").shares()).isCloseTo(1250e6, within(1e-4));
    assertThat(history.members(ROOT, "2021-04-07")).doesNotContain("SPUN");
  }

  @Test
  void aUniverseThatIsTooSmallSaysSo() {
    market.add("U", 1000);
    market.add("E", 9000).gics(Scenario.PIPELINE);
    History history = market.until(BASE);

    assertThat(history.weight(ROOT, "U")).isCloseTo(2 / 3.0, within(1e-12));
    assertThat(history.warnings)
        .extracting(Warning::kind)
        .containsExactly(
            Warning.Kind.SMALL_MARKET, Warning.Kind.EMPTY_GROUP, Warning.Kind.WEIGHT_ABOVE_MAXIMUM);
  }

  @Test
  void aCodeIsEligibleFromItsDate() {
    market.add("TOWER", 1000).gics("60108030");
    market.eligible("2021-09-01", "60108030", InfrastructureGroup.SP_UTILITIES);

    assertThat(market.until(MARCH).changesOf(ROOT)).containsExactly("add TOWER 2022-03-31 review");
  }

  @Test
  void aWeightOfExactlyTheMaximumIsCutOnce() {
    // 20 of 160 is an eighth of 40%. One step leaves 18 of 158.
    double[] caps = IntStream.range(0, 15).mapToDouble(i -> i == 0 ? 20 : 10).toArray();

    assertThat(new AdjustmentFactors(0.05, 0.1, 0.1).weights(caps, 0.4)[0])
        .isCloseTo(0.4 * 18 / 158, within(1e-15));
  }

  @Property(tries = 300, seed = "6")
  void theLoopEndsWithTheClustersWeightExact(@ForAll long seed) {
    Random random = new Random(seed);
    double[] caps =
        random.doubles(1 + random.nextInt(40)).map(draw -> Math.exp(draw * 12)).toArray();
    double[] weights = new AdjustmentFactors(0.05, 0.1, 0.1).weights(caps, 0.4);

    assertThat(Arrays.stream(weights).sum()).isCloseTo(0.4, within(1e-12));
    double leastPerCap =
        IntStream.range(0, caps.length).mapToDouble(i -> weights[i] / caps[i]).min().orElseThrow();
    for (int i = 0; i < caps.length; i++) {
      assertThat(weights[i] / caps[i] / leastPerCap)
          .isLessThanOrEqualTo(weights[i] >= 0.05 ? 1 + 1e-9 : 10 + 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCompanyTakesOnePlaceWithItsMostTradedLine(boolean byIsin) {
    for (Market.Stock line :
        List.of(market.add("A", 1000).turnover(0.01), market.add("B", 1000).turnover(0.02))) {
      if (byIsin) {
        line.isin("US0000000010");
      } else {
        line.company("C");
      }
    }
    market.from("2021-04-01", "A").turnover(0.03);
    History history = market.until(SEPTEMBER);

    assertThat(history.members(ROOT, BASE)).containsExactly("B");
    assertThat(history.members(ROOT, SEPTEMBER)).containsExactly("A");
  }

  @Test
  void aMemberKeepsItsCompanysPlaceOnATie() {
    market.add("A", 1000).company("C").turnover(0.01);
    market.add("B", 1000).company("C").turnover(0.02);
    market.from("2021-04-01", "A").turnover(0.02);

    assertThat(market.until(SEPTEMBER).members(ROOT, SEPTEMBER)).containsExactly("B");
  }

  @Test
  void aLineThatFailsAScreenLeavesThePlaceToAnother() {
    market.add("HOME", 1000).company("C").turnover(0.05).gics(Scenario.TELECOM);
    market.add("OTHER", 1000).company("C");

    assertThat(market.until(BASE).members(ROOT, BASE)).containsExactly("OTHER");
  }

  /** Two classes of 60m make a company of 120m; two quotations of one class do not. */
  @Test
  void quotationsOfOneClassCountOnceInTheSizeScreen() {
    Stream.of("A1", "A2").forEach(id -> market.add(id, 60).turnover(0.5).company("C"));
    Stream.of("Q1", "Q2").forEach(id -> market.add(id, 60).turnover(0.5).isin("US0000000010"));

    assertThat(market.until(BASE).members(ROOT, BASE)).containsExactly("A1");
  }
}

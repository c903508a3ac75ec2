package org.indexops.calculation.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;
import static org.indexops.calculation.Market.ROOT;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The minimum size is USD 3,000m in the US and 800m in Sweden. A change dated 1 April meets the May
 * review first, and one dated 1 June the August review.
 */
class StandardReviewTest {
  private static final String NEXT_MAY = "2022-05-31";

  private final Market market = new Market(MethodologyId.MSCI_STANDARD);

  /** The first review that adds or deletes X, if any does. */
  private String moves() {
    return market.until(NEXT_MAY).changesOf(ROOT).stream()
        .filter(change -> change.matches("(add|delete) X .*"))
        .map(change -> change.split(" ", -1)[2])
        .findFirst()
        .orElse(null);
  }

  @ParameterizedTest
  @CsvSource({
    "2021-04-01, 3000, 2021-05-31",
    "2021-04-01, 2999,",
    "2021-06-01, 6000, 2021-08-31",
    "2021-06-01, 5999, 2022-05-31"
  })
  void anAdditionNeedsTheMinimumSizeInMayAndTwiceItOtherwise(
      String from, double size, String added) {
    market.from(from, "X").size(size);
    assertThat(moves()).isEqualTo(added);
  }

  @ParameterizedTest
  @CsvSource({
    "2021-04-01, 1500,",
    "2021-04-01, 1499, 2021-05-31",
    "2021-06-01, 750, 2022-05-31",
    "2021-06-01, 749, 2021-08-31"
  })
  void aMemberNeedsHalfTheSizeInMayAndAQuarterOtherwise(String from, double size, String deleted) {
    market.add("X", 3000);
    market.from(from, "X").size(size);
    assertThat(moves()).isEqualTo(deleted);
  }

  @ParameterizedTest
  @CsvSource({"74900, 2021-08-31", "75000, 2022-05-31"})
  void aQuarterlyAdditionNeedsAGroupUnder75Percent(double member, String added) {
    market.add("A", member);
    market.add("CLOSED", 90000 - member).room("0.1");
    market.from("2021-06-01", "X").size(10000);
    assertThat(moves()).isEqualTo(added);
  }

  @ParameterizedTest
  @CsvSource({"5000,", "4900, 2022-05-31"})
  void mayTrimsAGroupOver95Percent(double outside, String deleted) {
    market.add("A", 80000);
    market.add("X", 15000);
    market.add("CLOSED", 20000).room("0.1");
    market.from("2021-06-01", "CLOSED").size(outside);
    assertThat(moves()).isEqualTo(deleted);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 2021-05-31", "0.249,"})
  void anAdditionNeedsForeignRoom(String room, String added) {
    market.from("2021-04-01", "X").size(9000).room(room);
    assertThat(moves()).isEqualTo(added);
  }

  /**
   * X has a float cap of 4,000m. It is 5% of a country whose other members have 76,000m, and 10 bp
   * of a world whose others have 3,996,000m.
   */
  @ParameterizedTest
  @CsvSource({
    "0.1, 76000, 9000000,",
    "0.1, 76100, 9000000, 2021-05-31",
    "0.1, 96000, 3900000,",
    "0.1, 96000, 3901000, 2021-05-31",
    "0.15, 96000, 9000000,"
  })
  void aLowFifStaysOnlyIfItMatters(String free, double country, double abroad, String deleted) {
    market.add("X", 40000);
    market.add("A", country).gics(Scenario.SOFTWARE);
    market.add("B", abroad).in("JP");
    market.from("2021-04-01", "X").free(free);
    assertThat(moves()).isEqualTo(deleted);
  }

  @ParameterizedTest
  @CsvSource({
    "US, 6000, 0.65, 0.65",
    "US, 6000, 0.6, 0.5",
    "US, 10000, 0.6, 0.6",
    "US, 9990, 0.6, 0.5",
    "SE, 5000, 0.6, 0.6",
    "SE, 4990, 0.6, 0.5",
    "BR, 2000, 0.6, 0.6",
    "BR, 1990, 0.6, 0.5"
  })
  void aSmallFifChangeWaitsForMay(String country, double size, String free, String inNovember) {
    market.add("X", size).in(country).free("0.5");
    market.from("2021-06-01", "X").free(free);
    History history = market.until(NEXT_MAY);

    assertThat(
            List.of(
                history.fif(ROOT, "X", AUGUST),
                history.fif(ROOT, "X", NOVEMBER),
                history.fif(ROOT, "X", NEXT_MAY)))
        .containsExactly(inNovember, inNovember, free);
  }

  @ParameterizedTest
  @CsvSource({"0.509, 0.5", "0.51, 0.55"})
  void aFloatChangeUnderOnePercentIsIgnored(String free, String fif) {
    market.add("X", 90000).free("0.5");
    market.from("2021-04-01", "X").free(free);
    History history = market.until(AUGUST);

    assertThat(List.of(history.fif(ROOT, "X", MAY), history.fif(ROOT, "X", AUGUST)))
        .containsOnly(fif);
  }

  @ParameterizedTest
  @CsvSource({"0.31, 0.31", "0.29, 0.3"})
  void aRaisedForeignLimitAppliesAtOnceAndASlightlyLowerOneInMay(String limit, String untilMay) {
    market.add("X", 1000).in("TH").limit("0.3");
    market.from("2021-06-01", "X").limit(limit);
    History history = market.until(NEXT_MAY);

    assertThat(Stream.of(AUGUST, NOVEMBER, NEXT_MAY).map(day -> history.fif(ROOT, "X", day)))
        .containsExactly(untilMay, untilMay, limit);
  }

  /**
   * Section 2.4.2.4: of 198 biotechnology companies the target takes 50, and judgement keeps fewer.
   */
  @Test
  void anOperatorThinsAGroupOfManySimilarSecurities() {
    IntStream.range(0, 198)
        .forEach(i -> market.add("B" + (100 + i), i < 55 ? 3400 : 13000.0 / 143).gics("35201010"));
    History history = market.until("2021-04-30");
    List<String> members = history.members(ROOT, BASE);
    assertThat(members).hasSize(50);

    List<Amendment> drops =
        members.subList(20, 50).stream()
            .map(
                id ->
                    new Amendment(
                        ROOT, new SecurityId(id), Amendment.Action.DROP, null, "Adds little"))
            .toList();
    Proposal thinned = history.review().propose(history.proposals.get(0).dates(), drops);

    assertThat(thinned.of(ROOT))
        .filteredOn(decision -> decision.verdict().holdsAfter())
        .map(decision -> decision.security().value())
        .isEqualTo(members.subList(0, 20));
  }

  @ParameterizedTest
  @CsvSource({"2021-06-29, true", "2021-06-30, false"})
  void anAdditionWithNoPriceForOverAMonthIsReported(LocalDate last, boolean reported) {
    market.add("A", 9000).gics(Scenario.SOFTWARE);
    market.from("2021-06-01", "X").size(9000).tradingOn(day -> !day.isAfter(last));
    History history = market.until(AUGUST);

    assertThat(
            history.warnings.stream()
                .anyMatch(warning -> warning.kind() == Warning.Kind.IDLE_ADDITION))
        .isEqualTo(reported);
    assertThat(history.changes)
        .singleElement()
        .matches(
            change ->
                change.grounds().reason().text().contains("no price since " + last) == reported);
  }

  /** Thailand's minimum size is 250m. */
  @ParameterizedTest
  @CsvSource({"5000, 0.05, 0.35", "9000, 0.049, 0.3", "4990, 0.05, 0.3"})
  void sizeableNvdrsCountFromMayOrNovember(double size, String nvdr, String fif) {
    market.add("X", size).in("TH").limit("0.3");
    market.from("2021-06-01", "X").nvdr(nvdr);
    History history = market.until(NOVEMBER);

    assertThat(List.of(history.fif(ROOT, "X", AUGUST), history.fif(ROOT, "X", NOVEMBER)))
        .containsExactly("0.3", fif);
  }

  @ParameterizedTest
  @CsvSource({"6000,", "5999, 2021-11-30"})
  void aMemberThatChangesCountryMustQualifyThereInMayOrNovember(double size, String deleted) {
    market.add("X", size).in("SE");
    market.from("2021-06-01", "X").in("US");
    assertThat(moves()).isEqualTo(deleted);
  }

  @Test
  void theQuotationThatTradesMoreReplacesAMember() {
    market.add("LOCAL", 400).in("TH").isin("TH01");
    market.add("X", 400).in("TH").isin("TH01").turnover(0.009);
    market.from("2021-05-03", "X").turnover(0.011);
    assertThat(market.until(NOVEMBER).changesOf(ROOT))
        .containsExactly("delete LOCAL 2021-08-31 review", "add X 2021-08-31 review");
  }

  @ParameterizedTest
  @CsvSource({"false, 0.1, 0.1", "false, 0.09,", "true, 0.09, 0.6"})
  void theGulfIsSelectedForDomesticInvestors(boolean domestic, String limit, String fif) {
    Market gulf =
        new Market(MethodologyId.MSCI_STANDARD, new IndexOptions(Scope.ALL, null, domestic, null));
    gulf.add("X", 1000).in("SA").free("0.6").limit(limit);
    History history = gulf.until(AUGUST);

    assertThat(history.fif(ROOT, "X", AUGUST)).isEqualTo(fif);
    assertThat(history.changes).isEmpty();
  }

  @Test
  void typesAndCountriesOutsideTheUniverseStayOutAndUnknownOnesAreReported() {
    market.add("REIT", 9000).type("REIT");
    market.add("SWEDISH-REIT", 9000).in("SE").type("reit");
    market.add("FUND", 90000).type("Mutual Fund");
    market.add("ODD", 90000).type("stapled");
    market.add("ICELAND", 9000).in("IS");
    History history = market.until(BASE);

    assertThat(history.members(ROOT, BASE)).containsExactly("REIT");
    assertThat(history.warnings)
        .extracting(Warning::text)
        .anySatisfy(text -> assertThat(text).contains("(ODD)", "(ICELAND)"))
        .anySatisfy(text -> assertThat(text).contains("no constituent in SE"));
  }

  /** Section 2.4.2.1: by industry group, the pharmaceutical company alone would cover 90%. */
  @ParameterizedTest
  @CsvSource({"US, 2", "SE, 1"})
  void deepMarketsAreCoveredBySubIndustry(String country, int members) {
    market.add("PHARMA", 90000).in(country).gics("35202010");
    market.add("BIOTECH", 10000).in(country).gics("35201010");
    assertThat(market.until(BASE).members(ROOT, BASE)).hasSize(members);
  }

  @Test
  void aDatedThresholdAppliesFromItsDate() {
    market.from("2021-06-01", "X").size(4500);
    market.threshold("2021-09-01", Parameter.STANDARD_QUARTERLY_SIZE, "1.5");
    assertThat(moves()).isEqualTo(NOVEMBER);
  }

  @Test
  void showsTheAtvrAndFlagsTheLowestTenth() {
    // May 2020 to April 2021 has 261 weekdays, and S0 trades 0.1% of its float on each.
    IntStream.range(0, 10).forEach(i -> market.add("S" + i, 5000).turnover(0.001 * (i + 1)));

    assertThat(market.until(MAY).proposals.get(0).of(ROOT))
        .extracting(decision -> decision.reason().text())
        .filteredOn(text -> text.contains("least liquid"))
        .singleElement()
        .asString()
        .contains("ATVR 26.1%");
  }

  @Property(tries = 25, seed = "7")
  void aReviewOnUnchangedDataChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Market unchanged = new Market(MethodologyId.MSCI_STANDARD);
    for (int i = 0; i < 50; i++) {
      unchanged
          .add("S" + i, Math.exp(6 + 5 * random.nextDouble()))
          .in(List.of("US", "SE", "BR").get(random.nextInt(3)))
          .gics(random.nextBoolean() ? Scenario.UTILITY : Scenario.SOFTWARE)
          .free("0." + (10 + random.nextInt(90)))
          .room("0." + (10 + random.nextInt(90)));
    }
    History history = unchanged.until(NOVEMBER);

    assertThat(history.members(ROOT, NOVEMBER)).isNotEmpty();
    assertThat(history.changes).isEmpty();
  }

  @Test
  void aListingWithNoWholeMonthIsGivenNoAtvr() {
    Market listed = new Market(MethodologyId.MSCI_STANDARD);
    listed.add("OLD", 5000);
    listed.from("2021-04-15", "NEW").size(5000).gics(Scenario.SOFTWARE);

    assertThat(listed.until(Market.MAY).proposals.get(0).of(Market.ROOT))
        .filteredOn(decision -> decision.reason().text().contains("ATVR"))
        .extracting(decision -> decision.security().value())
        .containsExactly("OLD");
  }
}

package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;
import static org.indexops.calculation.Market.ROOT;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GimiTest extends SizedMarket {
  /** M4 falls to 11th, and S0 is 10th, so the cutoff is S0's 2,400m. */
  @ParameterizedTest
  @CsvSource({
    "2021-04-01, 1600, MID MID MID",
    "2021-04-01, 1599, SMALL SMALL SMALL",
    "2021-06-01, 1200, MID MID SMALL",
    "2021-06-01, 1199, MID SMALL SMALL"
  })
  void aMemberStaysWithinTheLowerBuffer(String from, double size, String expected) {
    market.from(from, "M4").size(size);
    market.from(from, "S0").size(2400);
    assertThat(sizes("M4", MAY, AUGUST, NOVEMBER)).isEqualTo(expected);
  }

  /** The tenth company has 2,800m throughout. */
  @ParameterizedTest
  @CsvSource({
    "2021-04-01, 4200, SMALL SMALL SMALL",
    "2021-04-01, 4201, MID MID MID",
    "2021-06-01, 5040, SMALL SMALL MID",
    "2021-06-01, 5041, SMALL MID MID"
  })
  void aCompanyMovesUpAboveTheUpperBuffer(String from, double size, String expected) {
    market.from(from, "S0").size(size);
    assertThat(sizes("S0", MAY, AUGUST, NOVEMBER)).isEqualTo(expected);
  }

  @Test
  void aMigrationSaysFromWhereToWhere() {
    market.from("2021-04-01", "S0").size(4201);
    assertThat(market.until(MAY).changes)
        .filteredOn(change -> change.altersMembership() && change.security().value().equals("S0"))
        .hasSize(3)
        .allSatisfy(
            change ->
                assertThat(change.grounds().reason().text())
                    .startsWith("Migrates from Small Cap to Mid Cap"));
  }

  @ParameterizedTest
  @CsvSource({"5040, 0.5, MID MID", "5039, 1, OUT MID", "5590, 0.45, OUT MID"})
  void aQuarterlyReviewAddsOnlyALargeNewcomer(double size, String free, String expected) {
    market.from("2021-04-05", "X").size(size).free(free);
    assertThat(sizes("X", AUGUST, NOVEMBER)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"2021-01-29, MID MID", "2021-02-01, OUT MID"})
  void aNewcomerMustHaveTradedForThreeMonths(String listed, String expected) {
    market.from(listed, "X").size(6000);
    assertThat(sizes("X", MAY, AUGUST)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1400, 0.5, SMALL SMALL", "1399, 1, OUT OUT", "1550, 0.45, OUT OUT"})
  void aNewcomerNeedsTheUniversesMinimumSizeAndHalfOfItFloating(
      double size, String free, String expected) {
    // At 99%, the newcomer would itself set the minimum.
    market.threshold(BASE, Parameter.GIMI_UNIVERSE_COVERAGE, "0.95");
    market.threshold(BASE, Parameter.GIMI_IMI_LEAST_COVERAGE, "1");
    market.add("X", 100);
    market.from("2021-04-01", "X").size(size).free(free);
    assertThat(sizes("X", MAY, NOVEMBER)).isEqualTo(expected);
  }

  /**
   * The twelve months to March 2021 have 261 weekdays and its last three 64, which is 256 a year.
   */
  @ParameterizedTest
  @CsvSource({
    "US, 0.000782, true",
    "US, 0.000780, false",
    "BR, 0.000587, true",
    "BR, 0.000585, false"
  })
  void aNewcomerNeedsItsAtvr(String country, double turnover, boolean enters) {
    market.add("X", 6000).in(country).turnover(turnover);
    assertThat(!sizes("X", BASE).equals("OUT")).isEqualTo(enters);
  }

  /** August to October 2021 has 65 weekdays, which is 260 a year. February to April has 65 too. */
  @ParameterizedTest
  @CsvSource({"0.000193, MID MID MID", "0.000192, MID MID OUT"})
  void aMemberNeedsLessAndIsTestedOnlySemiAnnually(double turnover, String expected) {
    market.from("2021-05-01", "M0").turnover(turnover);
    assertThat(sizes("M0", MAY, AUGUST, NOVEMBER)).isEqualTo(expected);
  }

  /**
   * The exchange was open on 64 days from August to October, and 80% of them is 51.2. The stock
   * trades on 65 weekdays less those idle.
   */
  @ParameterizedTest
  @CsvSource({"2021-10-12, MID MID", "2021-10-11, MID OUT"})
  void aMemberMustTradeOnMostDays(String last, String expected) {
    market.from("2021-05-01", "M0").tradingOn(day -> !day.isAfter(LocalDate.parse(last)));
    assertThat(sizes("M0", AUGUST, NOVEMBER)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 1", "0.249, 0.5", "0.15, 0.5", "0.149,"})
  void littleForeignRoomHalvesTheFifAndLessExcludes(String room, String fif) {
    market.from("2021-04-01", "M0").room(room);
    History history = market.until(AUGUST);
    assertThat(Stream.of(MAY, AUGUST).map(day -> history.fif(ROOT, "M0", day)))
        .containsExactly(fif, fif);
  }

  /** The Standard cutoff is 2,800m, so a low FIF needs 2,520m. */
  @ParameterizedTest
  @CsvSource({"25200, LARGE LARGE LARGE", "25100, OUT OUT OUT"})
  void aLowFifEntersOnlyStandardAndOnlyIfLarge(double size, String expected) {
    market.add("X", size).free("0.1");
    assertThat(sizes("X", BASE, MAY, AUGUST)).isEqualTo(expected);
  }

  /** A second class is judged on its own float: 1,400m to enter Standard, and 933m to stay. */
  @ParameterizedTest
  @CsvSource({
    "1400, 934, LARGE LARGE LARGE",
    "1400, 933, LARGE OUT OUT",
    "1399, 1399, OUT OUT OUT"
  })
  void aCompanysSecuritiesShareItsSizeAndPassTheFloatTestAlone(
      double first, double later, String expected) {
    market.add("L0", 14400 - first).company("L");
    market.add("X", first).company("L");
    market.from("2021-04-01", "X").size(later);
    assertThat(sizes("X", BASE, MAY, AUGUST)).isEqualTo(expected);
  }

  @Test
  void developedEuropeIsOneMarket() {
    // Alone, Austria would put its only company in Standard for continuity.
    IntStream.range(0, 6).forEach(i -> market.add("F" + i, 14400).in("FR"));
    market.add("VIENNA", 1400).in("AT");
    market.add("TOKYO", 1400).in("JP");

    assertThat(sizes("VIENNA", BASE)).isEqualTo("SMALL");
    assertThat(sizes("TOKYO", BASE)).isEqualTo("MID");
    assertThat(market.until(BASE).warnings)
        .singleElement()
        .extracting(Warning::text)
        .asString()
        .contains("too small", "JP has 1 of the 5");
  }

  /** Japan's companies are all under the range, so continuity alone picks five. */
  @ParameterizedTest
  @CsvSource({"2099, MID MID", "2101, SMALL SMALL"})
  void continuityFavoursMembersByHalfAgain(double rival, String expected) {
    market.threshold(BASE, Parameter.GIMI_RANGE_LOW, "1");
    IntStream.range(0, 6).forEach(i -> market.add("J" + i, i < 4 ? 1500 : 1400).in("JP"));
    IntStream.range(0, 8).forEach(i -> market.add("BIG" + i, i < 4 ? 14400 : 2800).in("GB"));
    market.from("2021-04-01", "J5").size(rival);
    assertThat(sizes("J4", MAY, NOVEMBER)).isEqualTo(expected);
  }

  @Test
  void aCountryIsPhasedInAtReviews() {
    market.add("X", 9000).in("SA");
    market.country("2021-08-01", "SA", MarketStatus.EMERGING, "0.5");
    market.country("2021-11-01", "SA", null, "1");
    History history = market.until(NOVEMBER);
    assertThat(Stream.of(MAY, AUGUST, NOVEMBER).map(day -> history.fif(ROOT, "X", day)))
        .containsExactly(null, "0.5", "1");
  }

  @Test
  void aSegmentThatStartsLaterAndAnInfrastructureIndexFollowTheSameSizes() {
    IndexId late =
        market.define(
            "LATE", MethodologyId.MSCI_GIMI, null, Segment.SMALL, "2021-05-10", IndexOptions.NONE);
    IndexId infrastructure =
        market.define(
            "INFRA",
            MethodologyId.MSCI_INFRASTRUCTURE,
            segments.get(Segment.SMALL),
            null,
            BASE,
            IndexOptions.NONE);
    market.from("2021-04-01", "S0").size(4201);
    History history = market.until(MAY);
    assertThat(history.members(late, MAY))
        .contains("M4")
        .doesNotContain("S0")
        .isEqualTo(history.members(infrastructure, MAY));
  }

  @Test
  void anAmendmentToTheRootReachesEverySegment() {
    History history = market.until("2021-04-30");
    Proposal amended =
        history
            .review()
            .propose(
                history.proposals.get(0).dates(),
                List.of(
                    new Amendment(ROOT, new SecurityId("S0"), Amendment.Action.ADD, null, "Test"),
                    new Amendment(
                        ROOT, new SecurityId("L0"), Amendment.Action.DROP, null, "Test")));

    assertThat(
            history
                .review()
                .implement(
                    Implementation.in(
                        country -> true, amended, amended.dates().announce(), history.facts))
                .changes())
        .map(change -> change.index() + " " + change.kind().code() + " " + change.security())
        .containsExactlyInAnyOrder(
            "ROOT add S0",
            "MID add S0",
            "SMALL delete S0",
            "ROOT delete L0",
            "LARGE delete L0",
            "IMI delete L0");
  }

  /**
   * Japan's Standard is six companies of 2,800m. With X, and floats of 850m and 1,400m, outside it,
   * it covers 80% when X has 1,950m.
   */
  @ParameterizedTest
  @CsvSource({"1950, SMALL SMALL", "1951, MID MID"})
  void theNumberOfCompaniesChangesOnlyWhenCoverageLeavesItsBand(double size, String expected) {
    IntStream.range(0, 6).forEach(i -> market.add("J" + i, 2800).in("JP"));
    market.add("X", 1800).in("JP").free("0.5");
    market.add("Y", 1700).in("JP").free("0.5");
    market.add("Z", 1400).in("JP").free("0.5");
    market.from("2021-04-01", "X").size(size).free("1");
    market.from("2021-04-01", "Z").free("1");
    assertThat(sizes("X", MAY, NOVEMBER)).isEqualTo(expected);
  }

  @Property(tries = 25, seed = "8")
  void segmentsNeverOverlapAndAddUp(@ForAll long seed) {
    Random random = new Random(seed);
    Market moving = randomMarket(random);
    Map<Segment, IndexId> ids = segments(moving);
    for (int i = 0; i < 60; i++) {
      for (String day : List.of("2021-04-15", "2021-07-15", "2021-10-15")) {
        moving.from(day, "S" + i).price(Math.exp(random.nextGaussian() / 2));
      }
    }
    moving.event("2021-05-12", "S1", new EventTerms.Deletion(null));
    moving.from("2021-08-02", "NEW").size(90000);
    moving.event("2021-08-02", "NEW", new EventTerms.Ipo());
    History history = moving.until(NOVEMBER);

    assertThat(history.changes)
        .anyMatch(change -> change.grounds().reason().rule().equals("migration"));
    for (FamilyState state : history.states) {
      Function<Segment, List<Holding>> held =
          segment -> List.copyOf(state.holdings().get(ids.get(segment)).all());
      assertThat(Stream.of(Segment.LARGE, Segment.MID).map(held).flatMap(List::stream))
          .containsExactlyInAnyOrderElementsOf(held.apply(Segment.STANDARD));
      assertThat(Stream.of(Segment.STANDARD, Segment.SMALL).map(held).flatMap(List::stream))
          .containsExactlyInAnyOrderElementsOf(held.apply(Segment.IMI));
    }
  }

  /**
   * A new IMI is cut at the global reference, and its first semi-annual review widens it to 98.5%
   * of each market. Nothing else may change.
   */
  @Property(tries = 60, seed = "9")
  void aReviewOnUnchangedDataChangesNothing(@ForAll long seed) {
    Market unchanged = randomMarket(new Random(seed));
    Map<Segment, IndexId> ids = segments(unchanged);
    History history = unchanged.until(NOVEMBER);

    assertThat(history.members(ROOT, NOVEMBER)).isNotEmpty();
    assertThat(history.changes)
        .allMatch(
            change ->
                change.kind() == Change.Kind.ADD
                    && change.effective().toString().equals(MAY)
                    && List.of(ids.get(Segment.SMALL), ids.get(Segment.IMI))
                        .contains(change.index()));
  }

  private static Market randomMarket(Random random) {
    Market market = new Market(MethodologyId.MSCI_GIMI);
    for (int i = 0; i < 60; i++) {
      market
          .add("S" + i, Math.exp(5 + 6 * random.nextDouble()))
          .in(List.of("US", "US", "FR", "DE", "BR").get(random.nextInt(5)))
          .free("0." + (10 + random.nextInt(90)))
          .room("0." + (10 + random.nextInt(90)));
    }
    return market;
  }
}

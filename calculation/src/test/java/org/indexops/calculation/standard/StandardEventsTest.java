package org.indexops.calculation.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.ROOT;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardEventsTest {
  private final Market market = new Market(MethodologyId.MSCI_STANDARD);

  @BeforeEach
  void addAMember() {
    market.add("A", 50000).gics(Scenario.SOFTWARE);
  }

  /**
   * The last four are near the review of 31 August. 26 August is section 3.2.1's example: effective
   * three business days before the review is.
   */
  @ParameterizedTest
  @CsvSource({
    "2021-06-28, 12000, add X 2021-07-12 event",
    "2021-06-28, 11999, add X 2021-08-31 review",
    "2021-08-10, 12000, add X 2021-08-23 event",
    "2021-08-11, 12000, add X 2021-08-31 event",
    "2021-08-13, 12000, add X 2021-08-31 event",
    "2021-08-23, 12000, add X 2021-08-31 event",
    "2021-08-24, 12000, add X 2021-09-07 event"
  })
  void aLargeIpoEntersAtItsTenthCloseOrAReviewNearIt(String listed, double size, String change) {
    market.from(listed, "X").size(size);
    market.event(listed, "X", new EventTerms.Ipo());
    assertThat(market.until("2021-11-30").changesOf(ROOT)).containsExactly(change);
  }

  @Test
  void anAnnouncedInclusionStandsWhenThePriceFalls() {
    market.from("2021-06-07", "X").size(12000);
    market.from("2021-06-08", "X").price(0.8);
    market.event("2021-06-07", "X", new EventTerms.Ipo());

    assertThat(market.until("2021-06-30", 1).changes)
        .extracting(
            change -> change.grounds().announced().toString(),
            change -> change.effective().toString())
        .containsExactly(tuple("2021-06-07", "2021-06-18"));
  }

  @Test
  void anIpoWithNoDataByItsSecondCloseIsReported() {
    market.event("2021-06-07", "X", new EventTerms.Ipo());
    assertThat(market.until("2021-06-30").warnings)
        .extracting(Warning::kind, warning -> warning.date().toString())
        .containsExactly(tuple(Warning.Kind.NOT_CONSIDERED, "2021-06-08"));
  }

  @ParameterizedTest
  @CsvSource({"US, 1500, true", "US, 1499, false", "SE, 800, true", "SE, 799, false"})
  void aSpinOffNeedsHalfTheSizeAtHomeAndAllOfItAbroad(String country, double size, boolean enters) {
    market.from("2021-04-07", "X").size(size).in(country);
    market.event(
        "2021-04-07", "A", new EventTerms.SpinOff(new ShareRatio(1, 100), new SecurityId("X")));
    assertThat(movesOfX()).isEqualTo(enters ? "add X 2021-04-07 event" : "");
  }

  @ParameterizedTest
  @CsvSource({"1000, true", "999, false"})
  void anAcquirerThatIsLargeEnoughAfterTheDealReplacesItsTarget(double size, boolean enters) {
    market.add("X", size);
    market.event(
        "2021-04-07",
        "A",
        new EventTerms.Acquisition(new SecurityId("X"), new ShareRatio(1, 25), null, null));
    assertThat(movesOfX()).isEqualTo(enters ? "add X 2021-04-07 event" : "");
  }

  /** After the deal the group has 100,000m, and X 10,000m. From 80%, 90% is no closer to 85%. */
  @ParameterizedTest
  @CsvSource({"79900, add X 2021-04-07 event", "80000, ''"})
  void anAcquirerMustBringItsGroupCloserToTheTarget(double member, String moves) {
    market.add("B", member);
    market.add("CLOSED", 90000 - member).room("0.1");
    market.add("X", 2000);
    market.event(
        "2021-04-07",
        "A",
        new EventTerms.Acquisition(new SecurityId("X"), new ShareRatio(4, 25), null, null));

    assertThat(movesOfX()).isEqualTo(moves);
  }

  /**
   * X lists after the base date. In the US an offering is large from 5%, and the size needed is
   * 12,000m.
   */
  @ParameterizedTest
  @CsvSource({
    "11000, 1000, add X 2021-04-20 event",
    "11000, 999, add X 2021-05-31 review",
    "12000, 600, add X 2021-04-20 event",
    "12000, 599, add X 2021-05-31 review"
  })
  void aLargeOfferingBringsInAListedSecurityAtItsTenthClose(
      double size, double issued, String moves) {
    market.from("2021-04-01", "X").size(size);
    market.event("2021-04-07", "X", new EventTerms.Offering(issued * 1e6, null));

    assertThat(movesOfX()).isEqualTo(moves);
  }

  @ParameterizedTest
  @CsvSource({"60000, add X 2021-04-20 event", "59990, add X 2021-05-31 review"})
  void soDoesASaleOfExistingShares(double size, String moves) {
    market.add("X", size).free("0.01");
    market.event("2021-04-07", "X", new EventTerms.Offering(0, new BigDecimal("0.2")));

    assertThat(movesOfX()).isEqualTo(moves);
  }

  @Test
  void anOfferingBringsNothingIntoAGroupThatIsCovered() {
    market.add("B", 85000);
    market.add("X", 13000);
    market.event("2021-04-07", "X", new EventTerms.Offering(2000e6, null));

    assertThat(movesOfX()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "US, 500, shares X 2021-04-07 event",
    "US, 499, shares X 2021-05-31 review",
    "SE, 501, shares X 2021-04-07 event",
    "SE, 500, shares X 2021-05-31 review"
  })
  void aMembersSmallOfferingWaitsForTheReview(String country, double issued, String moves) {
    market.add("X", 10000).in(country);
    market.event("2021-04-07", "X", new EventTerms.Offering(issued * 1e6, null));

    assertThat(movesOfX()).isEqualTo(moves);
  }

  @Test
  void infrastructureTakesAnEarlyInclusionAtTheNextReview() {
    IndexId infrastructure =
        market.define(
            "INFRA", MethodologyId.MSCI_INFRASTRUCTURE, ROOT, null, BASE, IndexOptions.NONE);
    market.from("2021-06-07", "X").size(12000);
    market.event("2021-06-07", "X", new EventTerms.Ipo());
    assertThat(market.until("2021-08-31").changesOf(infrastructure))
        .containsExactly("add X 2021-08-31 review");
  }

  @Test
  void aTransitionMovesHalfWayInNovemberAndTheRestInMay() {
    // GIMI's 85% is U0 to U5. Standard leaves U5 out (five of six is 83%), and takes B as its
    // group's largest.
    Market moving =
        new Market(
            MethodologyId.MSCI_STANDARD,
            new IndexOptions(Scope.ALL, null, false, YearMonth.of(2021, 5)));
    IntStream.range(0, 6).forEach(i -> moving.add("U" + i, 50000 - i));
    moving.add("B", 4000).gics(Scenario.SOFTWARE);
    moving.add("LATE", 2000).gics(Scenario.TELECOM);
    moving.from("2021-04-01", "LATE").size(3500);
    History history = moving.until("2022-08-31");
    List<String> reviews =
        List.of("2021-05-31", "2021-08-31", "2021-11-30", "2022-02-28", "2022-05-31", "2022-08-31");

    assertThat(reviews.stream().map(day -> history.fif(ROOT, "B", day)))
        .containsExactly("1", "1", "0.5", "0.5", null, null);
    assertThat(reviews.stream().map(day -> history.fif(ROOT, "U5", day)))
        .containsExactly(null, null, "0.5", "0.5", "1", "1");
    assertThat(reviews.stream().map(day -> history.fif(ROOT, "LATE", day))).containsOnlyNulls();
  }

  /** Through the May and August reviews. */
  private String movesOfX() {
    return market.until(Market.AUGUST).changesOf(ROOT).stream()
        .filter(change -> change.contains(" X "))
        .collect(Collectors.joining("; "));
  }
}

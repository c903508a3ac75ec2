package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The US has 100,000m in five companies of 14,400m, five of 2,800m and ten of 1,400m, which are its
 * cutoffs. So the interim Standard cutoff S is 2,800m, and the IMI's, M, is 1,400m.
 */
class InterimEventsTest extends SizedMarket {
  private static final String DAY = "2021-04-07";

  InterimEventsTest() {
    super(GimiEdition.OF_2026);
  }

  @ParameterizedTest
  @CsvSource({"1, 5040, MID", "1, 5039, OUT", "1.1, 5543, OUT", "1.1, 5544, MID"})
  void anIpoIsMeasuredAgainstYesterdaysCutoff(double priceOfMidCaps, double size, String expected) {
    IntStream.range(0, 5).forEach(i -> market.from("2021-04-06", "M" + i).price(priceOfMidCaps));
    market.from(DAY, "X").size(size);
    market.event(DAY, "X", new EventTerms.Ipo());
    assertThat(sizes("X", "2021-04-19", "2021-04-20")).isEqualTo("OUT " + expected);
  }

  /**
   * New Zealand's last Standard company rises to 6,000m, and the range ends at 1.15 x 2,800m =
   * 3,220m.
   */
  @ParameterizedTest
  @CsvSource({"5796, MID", "5795, OUT"})
  void theInterimCutoffStaysInTheRange(double size, String expected) {
    market.add("NZ", 3000).in("NZ");
    market.from("2021-04-01", "NZ").price(2);
    market.from(DAY, "X").size(size).in("NZ");
    market.event(DAY, "X", new EventTerms.Ipo());
    assertThat(sizes("X", "2021-04-21")).isEqualTo(expected);
  }

  /** Section 3.1.6.1: due on 28 November, it joins the review that is effective on 1 December. */
  @Test
  void anIpoThatIsDueJustBeforeAReviewJoinsIt() {
    market.from("2022-11-14", "X").size(6000);
    market.event("2022-11-14", "X", new EventTerms.Ipo());
    assertThat(sizes("X", "2022-11-28", "2022-11-29", "2022-11-30")).isEqualTo("OUT OUT MID");
  }

  @Test
  void eventsChangeTheNumbersOfCompanies() {
    market.event(DAY, "M0", new EventTerms.Deletion(null));
    market.event(DAY, "S0", new EventTerms.Deletion(null));
    market.from(DAY, "X").size(20000);
    market.event(DAY, "X", new EventTerms.Ipo());
    assertThat(numbers("2021-04-06")).containsExactly(5, 10, 20);
    assertThat(numbers(DAY)).containsExactly(5, 9, 18);
    assertThat(numbers("2021-04-20")).containsExactly(6, 10, 19);
  }

  @Test
  void aDeletionAfterTheCutOffStillCountsOnceTheReviewIsImplemented() {
    market.event("2021-05-05", "M0", new EventTerms.Deletion(null));
    assertThat(numbers(Market.MAY)).containsExactly(5, 9, 19);
  }

  @ParameterizedTest
  @CsvSource({
    "2800, 0.5, MID",
    "2800, 0.45, OUT",
    "1400, 0.5, SMALL",
    "1400, 0.45, OUT",
    "1399, 1, OUT",
    "25200, 0.1, LARGE",
    "25100, 0.1, OUT"
  })
  void aSpinOffNeedsHalfItsSegmentsCutoffInFloat(double size, String free, String expected) {
    market.from(DAY, "X").size(size).free(free);
    market.event(DAY, "S3", new EventTerms.SpinOff(new ShareRatio(1, 100), new SecurityId("X")));
    assertThat(sizes("X", DAY)).isEqualTo(expected);
  }

  /** X has never been liquid. At 2,500m it is under S, and 10.7% smaller than M0. */
  @ParameterizedTest
  @CsvSource({
    "M0, 2500, MID",
    "S0, 1300, SMALL",
    "S0, 9000, MID",
    "M0, 1500, SMALL",
    "M0, 1000, OUT"
  })
  void anOutsideAcquirerInheritsTheSegment(String target, double size, String expected) {
    market.add("X", size).turnover(0);
    market.event(
        DAY,
        target,
        new EventTerms.Acquisition(new SecurityId("X"), new ShareRatio(1, 1_000_000), null, null));
    assertThat(sizes("X", "2021-04-06", DAY)).isEqualTo("OUT " + expected);
  }

  @Test
  void aBuyerForCashInheritsNothing() {
    market.add("X", 2500).turnover(0);
    market.event(DAY, "M0", new EventTerms.Acquisition(new SecurityId("X"), null, 1.0, null));
    assertThat(sizes("X", DAY)).isEqualTo("OUT");
  }

  @Test
  void aSuccessorClassInheritsAtItsFirstClose() {
    market.from("2021-04-09", "X").size(2500);
    market.event(
        DAY,
        "M0",
        new EventTerms.Acquisition(new SecurityId("X"), new ShareRatio(1, 1), null, null));
    assertThat(sizes("X", "2021-04-08", "2021-04-09")).isEqualTo("OUT MID");
  }

  @ParameterizedTest
  @CsvSource({"2520, MID", "2519, OUT"})
  void anOutsidersOfferingEntersIfItIsOfAnIposSize(double offered, String expected) {
    market.add("X", 6000).turnover(0);
    market.event(DAY, "X", new EventTerms.Offering(offered * 1e6, null));
    assertThat(sizes("X", "2021-04-19", "2021-04-20")).isEqualTo("OUT " + expected);
  }

  /** The review saw a Mid Cap company of 3,000m, and the offering makes it 18,000m. */
  @Test
  void anOfferingAfterTheCutOffStandsThroughTheReview() {
    market.add("X", 100);
    market.from("2021-04-01", "X").size(3000);
    market.event("2021-05-04", "X", new EventTerms.Offering(15000e6, null));
    assertThat(sizes("X", "2021-05-14", "2021-05-17", Market.MAY)).isEqualTo("OUT LARGE LARGE");
    assertThat(
            market
                .until("2021-05-17")
                .review()
                .state()
                .memory(market.until(DAY).facts.family())
                .entries())
        .noneMatch(entry -> entry.isNewsOn(LocalDate.parse("2021-05-17")));
  }

  /** S0 has risen to 2,000m, so half as many shares again take it over S. */
  @ParameterizedTest
  @CsvSource({"700, MID", "699, SMALL"})
  void anOfferingOfHalfItsSizeResizesACompany(double offered, String expected) {
    market.from("2021-04-01", "S0").price(2000 / 1400.0);
    market.event(DAY, "S0", new EventTerms.Offering(offered * 1e6, null));
    assertThat(sizes("S0", "2021-04-06", DAY)).isEqualTo("SMALL " + expected);
  }

  @ParameterizedTest
  @CsvSource({"0.33, SMALL", "0.32, MID", "0.6, OUT"})
  void aSpinOffOfAThirdResizesItsParent(double part, String expected) {
    spinOff(DAY, part);
    assertThat(sizes("M0", DAY)).isEqualTo(expected);
  }

  @Test
  void aFallOfTheMarketOnTheDayOfASmallEventResizesNothing() {
    market.from(DAY, "M0").price(0.55);
    market.event(DAY, "M0", new EventTerms.Offering(280e6, null));
    assertThat(sizes("M0", DAY)).isEqualTo("MID");
  }

  @Test
  void aResizingAfterTheCutOffStandsThroughTheReview() {
    spinOff("2021-05-05", 0.4);
    assertThat(sizes("M0", "2021-05-04", "2021-05-05", Market.MAY)).isEqualTo("MID SMALL SMALL");
    History history = market.until(Market.MAY);
    assertThat(history.warnings)
        .noneMatch(warning -> warning.kind() == Warning.Kind.SEGMENTS_DIFFER);
    assertThat(history.changes)
        .filteredOn(
            change -> change.index().equals(Market.ROOT) && change.security().value().equals("M0"))
        .extracting(change -> change.grounds().reason())
        .singleElement()
        .satisfies(
            reason -> {
              assertThat(reason.rule()).isEqualTo("event_resize");
              assertThat(reason.figure()).isCloseTo(1680e6, within(1.0));
              assertThat(reason.threshold()).isEqualTo(1400e6);
            });
  }

  @Test
  void anAmendmentThatAResizingOverridesIsWarnedOf() {
    spinOff("2021-05-05", 0.4);
    History cutOff = market.until("2021-04-30");
    Proposal amended =
        cutOff
            .review()
            .propose(
                cutOff.proposals.get(0).dates(),
                List.of(
                    new Amendment(
                        Market.ROOT, new SecurityId("M0"), Amendment.Action.DROP, null, "Fraud")));
    assertThat(
            market
                .until("2021-05-28")
                .review()
                .implement(
                    new Implementation(amended, amended.dates().announce(), any -> true, false))
                .warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.text()).contains("amendment of M0", "not made"));
  }

  /** S is 3,000 and M is 300. */
  @ParameterizedTest
  @CsvSource({
    "MID, 3001, 1001, 0.3, MID", "MID, 3001, 1000, 0.3, OUT", "MID, 13000, 1801, 0.14, LARGE",
    "MID, 13000, 1800, 0.14, OUT", "MID, 3000, 151, 0.15, SMALL", "MID, 300, 150, 0.5, OUT",
    "MID, 2000, 280, 0.14, OUT", "MID, 299, 299, 1, OUT", "SMALL, 3001, 1501, 0.5, MID",
    "SMALL, 20000, 2701, 0.14, LARGE", "SMALL, 20000, 2700, 0.14, OUT",
        "SMALL, 4500, 1400, 0.3, SMALL",
    "SMALL, 4501, 1400, 0.3, OUT", "SMALL, 4000, 560, 0.14, OUT", "SMALL, 300, 101, 0.3, SMALL",
    "SMALL, 300, 100, 0.3, OUT"
  })
  void theTableOfResizing(Size was, double size, double floatCap, double fif, Size expected) {
    InterimSizing sizing =
        new InterimSizing(
            new Memory.Cutoffs(
                new Memory.Cutoff(1, 10000), new Memory.Cutoff(2, 3000), new Memory.Cutoff(3, 300)),
            market.until(Market.BASE).facts.limits(LocalDate.parse(Market.BASE)));
    assertThat(sizing.resized(was, new InterimSizing.Measured(size, floatCap, fif), "").size())
        .isEqualTo(expected);
  }

  /** 0.6 S is 1,680m, which is 11.7% of 14,400m. */
  @ParameterizedTest
  @CsvSource({"L0, 0.12, LARGE", "L0, 0.11, OUT", "S0, 0.14, OUT", "S0, 0.15, SMALL"})
  void anEventThatTakesTheFifUnderTheMinimumDeletes(
      String member, BigDecimal free, String expected) {
    market.event(DAY, member, new EventTerms.Offering(0, free));
    assertThat(sizes(member, DAY)).isEqualTo(expected);
  }

  /** The fifth business day from 7 April is the 13th. */
  @ParameterizedTest
  @CsvSource({"2021-04-13, SMALL SMALL", "2021-04-14, SMALL OUT"})
  void aProlongedSuspensionDeletesWithTwoDaysOfNotice(String resumed, String expected) {
    market.threshold(Market.BASE, Parameter.GIMI_SUSPENSION_DAYS, "5");
    market.event(DAY, "S0", new EventTerms.Suspension());
    market.event(resumed, "S0", new EventTerms.Resumption());
    assertThat(sizes("S0", "2021-04-14", "2021-04-15")).isEqualTo(expected);
    assertThat(market.until("2021-04-16").changes)
        .allMatch(change -> LocalDate.parse("2021-04-13").equals(change.grounds().announced()));
  }

  private void spinOff(String day, double part) {
    market.from(day, "M0").price(1 - part);
    market.from(day, "X").size(2800).price(part);
    market.event(day, "M0", new EventTerms.SpinOff(new ShareRatio(1, 1), new SecurityId("X")));
  }

  private List<Integer> numbers(String day) {
    History history = market.until(day);
    Memory.Cutoffs us = history.review().state().memory(history.facts.family()).markets().get("US");
    return List.of(us.large().companies(), us.standard().companies(), us.imi().companies());
  }
}

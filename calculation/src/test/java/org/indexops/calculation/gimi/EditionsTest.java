package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.universe.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole reviews under each edition, on the market that {@link SizedMarket} describes. */
class EditionsTest {
  /** The Standard cutoff is 3,000m. M4 has 1,800m, and the new X 4,000m with half of it free. */
  @ParameterizedTest
  @CsvSource({"OF_2026, false, SMALL, MID", "OF_2026, true, MID, OUT", "OF_2010, false, MID, OUT"})
  void augustIsAFullReviewUnlessItIsChosenToBeLight(
      GimiEdition edition, boolean light, String member, String newcomer) {
    SizedMarket us = new SizedMarket(edition) {};
    Stream.of("M0", "M1", "M2", "M3", "S0")
        .forEach(id -> us.market.from("2021-06-01", id).size(3000));
    us.market.from("2021-06-01", "M4").size(1800);
    us.market.from("2021-03-15", "X").size(4000).free("0.5");
    if (light) {
      us.market.light("2021-08");
    }
    assertThat(us.sizes("M4", MAY, AUGUST)).isEqualTo("MID " + member);
    assertThat(us.sizes("X", MAY, AUGUST)).isEqualTo("OUT " + newcomer);
  }

  /** From June, ranks 9 and 10 cover 83,200m and 85,000m of 97,800m: 85.1% and 86.9%. */
  @ParameterizedTest
  @CsvSource({"OF_2026, 1800", "OF_2010, 2800"})
  void theReferenceKeepsItsRankFromReviewToReview(GimiEdition edition, double reference) {
    SizedMarket us = new SizedMarket(edition) {};
    us.market.from("2021-06-01", "M4").size(1800);
    us.market.from("2021-06-01", "S9").size(200);
    assertThat(standard(us.market.until(AUGUST), 1).reference()).isEqualTo(reference * 1e6);
  }

  /** The first five come to cover 85.7% on their own. */
  @Test
  void aLightReviewMovesNoRememberedRank() {
    SizedMarket us = new SizedMarket(GimiEdition.OF_2026) {};
    IntStream.range(0, 5)
        .forEach(i -> us.market.from("2021-06-01", "L" + i).price(33600.0 / 14400));
    us.market.light("2021-08");
    History history = us.market.until(NOVEMBER);
    assertThat(history.proposals)
        .extracting(
            proposal ->
                proposal.memory().references().get(Memory.Source.DEVELOPED).standard().companies())
        .containsExactly(10, 10, 5);
    assertThat(standard(history, 1).reference()).isCloseTo(33600e6, within(1.0));
  }

  /** It needs 0.9 of the Standard cutoff of 2,800m, which is 2,520m. */
  @ParameterizedTest
  @CsvSource({"OF_2026, 25200, LARGE, 11", "OF_2026, 25199, OUT, 10", "OF_2010, 25200, LARGE, 10"})
  void aVeryLargeNewcomerWithALowFifCountsInTheNumber(
      GimiEdition edition, double size, String expected, int companies) {
    SizedMarket us = new SizedMarket(edition) {};
    us.market.add("OLD", size).free("0.1");
    assertThat(us.sizes("OLD", BASE, MAY)).isEqualTo(expected + " " + expected);
    assertThat(standard(us.market.until(MAY), 0).companiesAfter()).isEqualTo(companies);

    SizedMarket later = new SizedMarket(edition) {};
    later.market.add("NEW", size).free("0.05");
    later.market.from("2021-04-01", "NEW").free("0.1");
    assertThat(later.sizes("NEW", BASE, MAY)).isEqualTo("OUT " + expected);
    assertThat(standard(later.market.until(MAY), 0).companiesAfter()).isEqualTo(companies);
  }

  @ParameterizedTest
  @EnumSource(GimiEdition.class)
  void aProposalSaysHowItSizedEachMarket(GimiEdition edition) {
    History history = new SizedMarket(edition) {}.market.until(MAY);
    MarketSizing us = history.proposals.get(0).memory().sizing().get(0);
    assertThat(us.minimumSize()).isEqualTo(1400e6);
    assertThat(us.segments())
        .extracting(
            at ->
                "%s %s %s-%s, %s to %s at %s cover %s"
                    .formatted(
                        at.segment(),
                        Math.round(at.reference() / 1e6),
                        Math.round(at.rangeLow() / 1e6),
                        Math.round(at.rangeHigh() / 1e6),
                        at.companiesBefore(),
                        at.companiesAfter(),
                        Math.round(at.cutoff() / 1e6),
                        Figures.percent(at.coverage())))
        .containsExactly(
            "LARGE 14400 7200-16560, 5 to 5 at 14400 cover 72.0%",
            "STANDARD 2800 1400-3220, 10 to 10 at 2800 cover 86.0%",
            "IMI 1400 700-1610, 20 to 20 at 1400 cover 100.0%");
    assertThat(us.curve()).hasSize(20).startsWith(new MarketSizing.Point(14400e6, 0.144));
    assertThat(history.states)
        .allMatch(state -> state.memory(history.facts.family()).sizing().isEmpty());
  }

  @Test
  void aProposalStoredWithoutThoseFiguresIsTheSameProposal() {
    Proposal now = new SizedMarket() {}.market.until(MAY).proposals.get(0);
    Memory old = now.memory().withSizing(List.of());
    assertThat(now.differsFrom(new Proposal(now.dates(), now.decisions(), old))).isFalse();
    assertThat(now.differsFrom(new Proposal(now.dates(), now.decisions(), old.withSlots(Map.of()))))
        .isTrue();
  }

  /**
   * Ten Vietnamese companies cover 86% of the frontier. Kenya's two are under the range, from 14m.
   */
  @Test
  void frontierMarketsAreSizedAmongThemselves() {
    SizedMarket us = new SizedMarket(GimiEdition.OF_2026) {};
    IntStream.range(0, 20)
        .forEach(i -> us.market.add("V" + i, i < 5 ? 154 : i < 10 ? 28 : 12).in("VN"));
    us.market.add("K0", 13.5).in("KE");
    us.market.add("K1", 13.2).in("KE");
    us.market.add("TINY", 5).in("VN");
    assertThat(Stream.of("V0", "V9", "V10", "K0", "K1", "TINY").map(id -> us.sizes(id, MAY)))
        .containsExactly("LARGE", "MID", "SMALL", "MID", "SMALL", "OUT");
    assertThat(us.market.until(MAY).proposals.get(0).memory().references().values())
        .extracting(references -> references.standard().size())
        .containsExactlyInAnyOrder(2800e6, 28e6);
  }

  @Test
  void aFrontierUniverseNeedsNoDevelopedMarket() {
    Market frontier =
        new Market(MethodologyId.MSCI_GIMI, IndexOptions.NONE.withEdition(GimiEdition.OF_2026));
    IntStream.range(1, 6).forEach(i -> frontier.add("V" + i, 100 * i).in("VN"));
    assertThat(frontier.until(MAY).warnings)
        .noneMatch(warning -> warning.kind() == Warning.Kind.SMALL_MARKET);
  }

  private static MarketSizing.SegmentSizing standard(History history, int review) {
    return history.proposals.get(review).memory().sizing().get(0).segments().get(1);
  }
}

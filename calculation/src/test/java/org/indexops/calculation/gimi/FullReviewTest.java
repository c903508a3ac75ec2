package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.holding.Size.MID;
import static org.indexops.calculation.holding.Size.OUT;
import static org.indexops.calculation.holding.Size.SMALL;
import static org.indexops.calculation.index.Segment.IMI;
import static org.indexops.calculation.index.Segment.STANDARD;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.policy.MarketStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edition 2026's buffers and final tests. The Standard cutoff is 3,000 and the IMI's 300. */
class FullReviewTest {
  private final OneMarket market = new OneMarket();

  FullReviewTest() {
    market.standard = 3000;
    market.imi = 300;
    market.addAll(MID, 50000, 40000, 30000, 20000, 10000);
  }

  /** A Small Cap company at the cutoff gives a member under it a place to keep. */
  @ParameterizedTest
  @CsvSource({
    "2000, 3000, MID SMALL, size_segment 2000 2000, size_segment 3000 4500",
    "1999, 3000, SMALL MID, migration 1999 2000, migration 3000 3000",
    "2900, 4500, MID SMALL, size_segment 2900 2000, size_segment 4500 4500",
    "2900, 4501, SMALL MID, migration 2900 3000, migration 4501 4500"
  })
  void placesAreFilledInOrder(
      double member, double riser, String sizes, String memberWhy, String riserWhy) {
    market.add("M", member).was(MID);
    market.add("R", riser).was(SMALL);
    if (riser > 3000) {
      market.addAll(MID, 3000);
    }
    market.addAll(SMALL, 300);
    OneMarket.Result result = market.full();
    assertThat(result.sizes("M", "R")).isEqualTo(sizes);
    assertThat(result.why("M")).isEqualTo(memberWhy);
    assertThat(result.why("R")).isEqualTo(riserWhy);
  }

  @Test
  void aCompanyThatFailedOnlyTheFloatTestCountsAsTheSegmentsOwn() {
    market.add("OWN", 2500).was(MID, OUT);
    market.addAll(SMALL, 3000, 300);
    assertThat(market.full().sizes("OWN", "C3000")).isEqualTo("MID SMALL");
  }

  @Test
  void theEntryBufferAdmitsOnlyReplacements() {
    market.addAll(MID, 3000);
    market.addAll(SMALL, 190);
    market.addAll(OUT, 300);
    DoubleStream.of(480, 420, 350, 310).forEach(size -> market.add("N" + (int) size, size));
    OneMarket.Result result = market.full();
    assertThat(result.count(IMI)).isEqualTo("11 300");
    assertThat(result.sizes("N480", "N420", "N350", "N310", "C190"))
        .isEqualTo("SMALL SMALL OUT OUT OUT");
    assertThat(result.why("N350")).isEqualTo("entry_buffer 350 450");
    assertThat(result.why("C190")).isEqualTo("size_segment 190 200");
  }

  @ParameterizedTest
  @CsvSource({"450, OUT", "451, SMALL"})
  void theEntryBufferEndsAtOneAndAHalfCutoffs(double size, String expected) {
    market.addAll(MID, 3000);
    market.addAll(SMALL, 300);
    market.add("N", size);
    assertThat(market.full().sizes("N")).isEqualTo(expected);
  }

  /** Each needs 1,000 and has 960. */
  @Test
  void aMemberThatFailsTheStandardFloatTestMovesToSmallOnlyFromTheLowerBuffer() {
    market.add("P", 2400).fif("0.4").was(MID);
    market.add("Q", 3200).fif("0.3").was(MID);
    market.addAll(SMALL, 3000, 300);
    OneMarket.Result result = market.full();
    assertThat(result.count(STANDARD)).isEqualTo("7 3000");
    assertThat(result.sizes("P", "Q")).isEqualTo("SMALL OUT");
    assertThat(result.why("P")).isEqualTo("final_float 960 1000");

    market.add("P", 2400).fif("0.4").was(MID, SMALL);
    market.add("Q", 3200).fif("0.3").was(MID, OUT);
    assertThat(market.full().sizes("P", "Q", "C3000"))
        .as("at the next review")
        .isEqualTo("SMALL OUT SMALL");
  }

  @Test
  void aFailingClassLeavesIfAnotherPasses() {
    market.add("A", 1600).of("P").was(MID);
    market.add("B", 800).of("P").was(MID);
    market.addAll(SMALL, 3000, 300);
    assertThat(market.full().sizes("A", "B")).isEqualTo("MID OUT");
  }

  /** 6,000 at a FIF of 0.4 and a factor of 0.5 is 1,200 of the 1,500 needed. A member has 2,400. */
  @Test
  void aNewcomerIsTestedAfterItsFactorAndAMemberBeforeIt() {
    market.addAll(MID, 3000);
    market.addAll(SMALL, 300);
    market.add("NEW", 6000).fif("0.4").factor(0.5);
    market.add("OLD", 6000).fif("0.4").factor(0.25).was(MID);
    assertThat(market.full().sizes("NEW", "OLD")).isEqualTo("OUT MID");
    assertThat(market.full().why("NEW")).isEqualTo("final_float 1200 1500");
  }

  /** The cutoff is 10,000, but the test is half of the range's top, 3,450. */
  @ParameterizedTest
  @CsvSource({"11500, MID", "11499, OUT"})
  void theFloatTestClampsTheCutoff(double size, String expected) {
    market.add("NEW", size).fif("0.15");
    assertThat(market.full().sizes("NEW")).isEqualTo(expected);
  }

  /** A member needs 1,500 * 2/3 * 1.8. */
  @ParameterizedTest
  @CsvSource({"18000, MID, MID", "17999, MID, OUT", "2000, SMALL, OUT"})
  void aLowFifNeedsMoreFloatAndIsBarredFromSmall(double size, Size was, String expected) {
    market.addAll(MID, 3000);
    market.addAll(SMALL, 300);
    market.add("X", size).fif("0.1").was(was);
    assertThat(market.full().sizes("X")).isEqualTo(expected);
  }

  /** None has the 1,000 of float that Standard needs, and R lacks Small Cap's 100 too. */
  @Test
  void aBarOnLeavingStandardDeletesOnlyOneThatSmallCapWouldNotTake() {
    market.bar =
        new StandardBar() {
          @Override
          public Optional<Reason> objection(Company company, Line line, Screens.Sizes sizes) {
            return Optional.empty();
          }

          @Override
          public Optional<Reason> objectionToLeaving(Company company, Line line) {
            return Optional.of(ScreenRule.RESTRICTION.because("On a watch list"));
          }
        };
    market.add("P", 2400).fif("0.4").was(MID);
    market.add("Q", 1400).fif("0.5").was(Size.LARGE);
    market.add("R", 400).fif("0.2").was(MID);
    market.addAll(SMALL, 3000, 300);
    OneMarket.Result result = market.full();
    assertThat(result.sizes("P", "Q", "R")).isEqualTo("MID MID OUT");
    assertThat(List.of(result.of("P"), result.of("Q")))
        .allMatch(sized -> sized.reason().rule().equals("restriction"));
  }

  @Test
  void aBarredSecurityStaysWhereItIs() {
    Reason barred = GimiRule.LIQUIDITY.because("Barred");
    market.bar =
        new StandardBar() {
          @Override
          public Optional<Reason> objection(Company company, Line line, Screens.Sizes sizes) {
            return Optional.of(barred);
          }

          @Override
          public Optional<Reason> objectionToLeaving(Company company, Line line) {
            return Optional.of(barred);
          }
        };
    market.addAll(MID, 3000, 1000);
    market.addAll(SMALL, 9000, 300);
    market.add("NEW", 8000);
    for (OneMarket.Result result : List.of(market.full(), market.light())) {
      assertThat(result.sizes("C9000", "NEW", "C1000")).isEqualTo("SMALL OUT MID");
      assertThat(result.of("C9000").reason()).isEqualTo(barred);
    }
  }

  /** The member's 300 counts as 450. */
  @ParameterizedTest
  @CsvSource({
    "DEVELOPED, MID MID MID MID MID SMALL",
    "EMERGING, MID MID SMALL MID SMALL SMALL",
    "FRONTIER, MID SMALL SMALL SMALL SMALL SMALL"
  })
  void continuityTopsStandardUpByFloat(MarketStatus status, String expected) {
    OneMarket small = new OneMarket();
    small.status = status;
    small.addAll(SMALL, 470, 460, 440, 290, 280);
    small.add("M", 300).was(SMALL, MID);
    assertThat(small.full().sizes("C470", "C460", "C440", "M", "C290", "C280")).isEqualTo(expected);
    assertThat(small.full().of("C470").reason().figure()).isZero();
  }
}

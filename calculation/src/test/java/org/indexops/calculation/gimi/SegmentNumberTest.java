package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.holding.Size.MID;
import static org.indexops.calculation.holding.Size.OUT;
import static org.indexops.calculation.holding.Size.SMALL;
import static org.indexops.calculation.index.Segment.IMI;
import static org.indexops.calculation.index.Segment.STANDARD;

import java.util.stream.IntStream;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.MarketStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edition 2026's numbers of companies. R is 1,000, so the range is 500 to 1,150, unless stated. */
class SegmentNumberTest {
  private final OneMarket market = new OneMarket();

  /** The book's US, section 2.3.5: 644 companies cover 84.99%, and the 645th 85.09%. */
  @Test
  void constructionReachesTheTarget() {
    market.standard = 4060;
    IntStream.range(0, 644).forEach(i -> market.add("A" + i, 5279));
    market.add("LAST", 4100);
    IntStream.range(0, 200).forEach(i -> market.add("B" + i, 2981));
    assertThat(market.first().count(STANDARD)).isEqualTo("645 4100");
  }

  /** The book's Hungary: 86.2% at rank 3 and 96.3% at rank 4, in a range of 1,010 to 2,330. */
  @Test
  void constructionTakesAllAboveTheRangeAndDoesNotClampTheCutoff() {
    market.status = MarketStatus.EMERGING;
    market.standard = 2025;
    market.addAll(OUT, 15000, 10000, 7432, 3800, 941, 451);
    assertThat(market.ranking().coverage(3)).isCloseTo(0.862, within(0.0005));
    assertThat(market.ranking().coverage(4)).isCloseTo(0.963, within(0.0005));
    assertThat(market.first().count(STANDARD)).isEqualTo("4 3800");
  }

  /** 85% needs five companies, but two of them are under the range. */
  @Test
  void constructionDropsThoseUnderTheRangeAndTheImiTakesAllFromItsReference() {
    market.imi = 450;
    market.addAll(OUT, 1100, 900, 600, 490, 460, 440);
    assertThat(market.first().count(STANDARD)).isEqualTo("3 600");
    assertThat(market.first().count(IMI)).isEqualTo("5 460");
  }

  @Test
  void aNewcomerRaisesTheNumber() {
    market.status = MarketStatus.EMERGING;
    market.addAll(MID, 6000, 3000, 1200, 800);
    market.addAll(SMALL, 450, 400, 350, 300);
    market.add("NEW", 900);
    assertThat(market.full().count(STANDARD)).isEqualTo("5 800");
    assertThat(market.full().sizes("NEW", "C800")).isEqualTo("MID MID");
  }

  /** The interim cutoff is still 800, so nobody takes its place: three of seven cover 88.9%. */
  @Test
  void aMemberThatFailsAScreenLowersTheNumber() {
    market.addAll(MID, 6000, 3600, 800);
    market.add("GONE", 1200).was(MID).failsAScreen();
    market.addAll(SMALL, 700, 600);
    assertThat(market.full().count(STANDARD)).isEqualTo("3 800");
  }

  /** Five cover about 92%, which is over the band. Four would cover 87.7%. */
  @ParameterizedTest
  @CsvSource({"550, 5 550", "500, 5 500", "575, 5 575", "576, 4 900", "499, 4 900"})
  void nearTheBottomOfTheRangeCoverageIsIgnored(double last, String expected) {
    market.status = MarketStatus.EMERGING;
    market.addAll(MID, 6000, 3000, 1500, 900, last);
    market.addAll(SMALL, 400, 350, 300);
    assertThat(market.full().count(STANDARD)).isEqualTo(expected);
  }

  /** Two cover about 70%, and three about 81%. */
  @ParameterizedTest
  @CsvSource({"1000, 2 1000", "1150, 2 1150", "1200, 2 1200", "999, 3 800"})
  void nearOrAboveTheTopOfTheRangeCoverageIsIgnored(double last, String expected) {
    market.addAll(MID, 4000, last);
    market.addAll(SMALL, 800, 700, 600);
    assertThat(market.full().count(STANDARD)).isEqualTo(expected);
  }

  @Test
  void everyCompanyAboveTheRangeIsAddedAndTheCutoffIsCapped() {
    market.addAll(MID, 9000, 5000);
    market.addAll(SMALL, 1400, 1200, 1150);
    assertThat(market.full().count(STANDARD)).isEqualTo("4 1150");
  }

  /** Coverage stays under 80% whatever is added. */
  @Test
  void additionsForCoverageStopAtTheLowerProximityArea() {
    market.addAll(MID, 900);
    market.addAll(SMALL, 700, 576, 575, 560, 550);
    assertThat(market.full().count(STANDARD)).isEqualTo("3 576");
  }

  /** From 53% to 94%. */
  @Test
  void anAdditionMayOvershootTheBand() {
    market.addAll(MID, 900);
    market.addAll(SMALL, 700, 100);
    assertThat(market.full().count(STANDARD)).isEqualTo("2 700");
  }

  /** 400 and 410 go within 5%. Then 420, 430 and 440, which make 2,100 of the 2,225 allowed. */
  @Test
  void reductionsStopAtHalfTheFloatUnderTheRange() {
    IntStream.range(0, 30).forEach(i -> market.addAll(MID, 600 + i));
    IntStream.range(0, 10).forEach(i -> market.addAll(MID, 400 + 10 * i));
    OneMarket.Result result = market.full();
    assertThat(result.count(STANDARD)).isEqualTo("35 500");
    assertThat(result.sizes("C450", "C440")).isEqualTo("MID SMALL");
    assertThat(result.outcome().counts().standard().basis())
        .isEqualTo(
            "40 from the interim cutoff of USD 400m; 5 fewer under the range, which is the limit for one review");
  }

  /** Half the float under the range would allow 15 of the 30. */
  @Test
  void reductionsStopAtAFifth() {
    IntStream.range(0, 10).forEach(i -> market.addAll(MID, 600 + i));
    IntStream.range(0, 30).forEach(i -> market.addAll(MID, 400 + i));
    assertThat(market.full().count(STANDARD)).isEqualTo("32 500");
  }

  /** 5% of five is none, and two are more than half the float. */
  @Test
  void theFirstTwoRemovalsEscapeTheLimits() {
    market.addAll(MID, 3000, 2000, 480, 470, 460);
    assertThat(market.full().count(STANDARD)).isEqualTo("3 500");
  }

  /** All 100 cover 100%, and 95 still cover 95.3%. */
  @Test
  void excessCoverageRemovesAtMostOneInTwenty() {
    IntStream.range(0, 100).forEach(i -> market.addAll(MID, 700 + i));
    assertThat(market.full().count(STANDARD)).isEqualTo("95 705");
  }

  /** Two still cover 93%. */
  @Test
  void noCompanyFromTheReferenceUpIsRemoved() {
    market.addAll(MID, 9000, 1000, 700);
    assertThat(market.full().count(STANDARD)).isEqualTo("2 1000");
  }

  /** Its removal would take coverage from 95% to 72.5%. */
  @Test
  void aCompanyInTheRangeStaysIfCoverageWouldJumpTheBand() {
    market.addAll(MID, 2900, 900);
    market.addAll(SMALL, 200);
    assertThat(market.full().count(STANDARD)).isEqualTo("2 900");
  }

  /**
   * The interim cutoff is 470, at rank 5. Of those from there to 500 only the member counts, and
   * goes.
   */
  @Test
  void underTheRangeOnlyTheSegmentsOwnCompaniesCount() {
    market.addAll(MID, 3000, 2000, 470, 200, 190);
    market.addAll(SMALL, 490, 480);
    assertThat(market.full().outcome().counts().standard().basis())
        .isEqualTo("3 from the interim cutoff of USD 470m; 1 fewer under the range");
    assertThat(market.full().count(STANDARD)).isEqualTo("2 2000");
  }

  /** Without the floor, the last would stay as near the bottom of the IMI's range. */
  @Test
  void theInterimCutoffIsAtLeastTheMinimumSize() {
    market.imi = 100;
    market.minimum = 60;
    market.addAll(MID, 9000);
    market.addAll(SMALL, 80, 55);
    assertThat(market.full().count(IMI)).isEqualTo("2 80");
  }

  @Test
  void anEmptySegmentTakesACompanyThatGrowsIntoItsRange() {
    market.addAll(SMALL, 600, 400, 300);
    assertThat(market.full().count(STANDARD)).isEqualTo("1 600");
    assertThat(market.full().count(Segment.LARGE)).isEqualTo("0 5000000");
  }
}

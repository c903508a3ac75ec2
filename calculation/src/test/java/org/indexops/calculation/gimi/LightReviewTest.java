package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.holding.Size.MID;
import static org.indexops.calculation.holding.Size.SMALL;
import static org.indexops.calculation.index.Segment.STANDARD;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edition 2026's light rebalancing. The Standard range is 1,500 to 3,450. */
class LightReviewTest {
  private final OneMarket market = new OneMarket();

  LightReviewTest() {
    market.standard = 3000;
    market.imi = 300;
    market.addAll(MID, 50000, 40000, 30000, 20000, 10000);
    market.addAll(SMALL, 300, 10);
  }

  @ParameterizedTest
  @CsvSource({"1500, 5400, MID SMALL", "1499, 3100, SMALL MID", "2900, 5401, SMALL MID"})
  void theBuffersAreWiderAndTheNumberStays(double member, double riser, String expected) {
    market.addAll(MID, 3000);
    market.add("M", member).was(MID);
    market.add("R", riser).was(SMALL);
    OneMarket.Result result = market.light();
    assertThat(result.count(STANDARD)).isEqualTo("7 3000");
    assertThat(result.sizes("M", "R")).isEqualTo(expected);
    assertThat(result.sizes("C10")).as("however small").isEqualTo("SMALL");
  }

  @ParameterizedTest
  @CsvSource({
    "5400, 0.5, MID, 7 3000",
    "5399, 1, OUT, 6 3000",
    "5400, 0.45, OUT, 6 3000",
    "1000, 1, OUT, 6 3000"
  })
  void onlyAVeryLargeNewcomerEntersAndItMovesNoCutoff(
      double size, String fif, String expected, String count) {
    market.addAll(MID, 3000);
    market.add("NEW", size).fif(fif);
    assertThat(market.light().sizes("NEW", "C3000")).isEqualTo(expected + " MID");
    assertThat(market.light().count(STANDARD)).isEqualTo(count);
  }

  /** The cutoff is 10,000, and the interim one the top of the range. */
  @ParameterizedTest
  @CsvSource({"6210, MID", "6209, OUT"})
  void anAdditionIsMeasuredAgainstTheInterimCutoff(double size, String expected) {
    market.add("NEW", size);
    assertThat(market.light().sizes("NEW")).isEqualTo(expected);
    assertThat(market.light().why("NEW")).isEqualTo("quarterly_size %s 6210".formatted((int) size));
  }

  @ParameterizedTest
  @CsvSource({"1500, MID SMALL, 6 1500", "1499, SMALL SMALL, 5 1499"})
  void noCompanyMovesUpFromUnderTheRange(double riser, String expected, String count) {
    market.add("M", 400).was(MID);
    market.add("R", riser).was(SMALL);
    assertThat(market.light().sizes("R", "M")).isEqualTo(expected);
    assertThat(market.light().count(STANDARD)).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({
    "3451, MID MID, 7 9000, size_range 3451 3450",
    "3450, MID SMALL, 6 9000, migration 3450 4500"
  })
  void noCompanyMovesDownFromAboveTheRange(
      double member, String expected, String count, String why) {
    market.add("M", member).was(MID);
    market.add("R", 9000).was(SMALL);
    assertThat(market.light().sizes("R", "M")).isEqualTo(expected);
    assertThat(market.light().count(STANDARD)).isEqualTo(count);
    assertThat(market.light().why("M")).isEqualTo(why);
  }

  @Test
  void aMemberThatFailsTheFloatTestOnItsWayUpStays() {
    market.addAll(MID, 3000, 1000);
    market.add("R", 6000).fif("0.2").was(SMALL);
    assertThat(market.light().sizes("R")).isEqualTo("SMALL");
  }
}

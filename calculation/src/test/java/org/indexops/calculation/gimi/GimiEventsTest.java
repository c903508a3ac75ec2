package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GimiEventsTest extends SizedMarket {
  private void spinOff(String day) {
    market.event(day, "S3", new EventTerms.SpinOff(new ShareRatio(1, 100), new SecurityId("X")));
  }

  @ParameterizedTest
  @CsvSource({"5040, OUT MID MID MID", "5039, OUT OUT OUT MID"})
  void anIpoOfTheQuarterlySizeEntersAtItsTenthClose(double size, String expected) {
    market.from("2021-06-07", "X").size(size);
    market.event("2021-06-07", "X", new EventTerms.Ipo());

    assertThat(sizes("X", "2021-06-17", "2021-06-18", AUGUST, NOVEMBER)).isEqualTo(expected);
  }

  /** The first is a member at the cut-off, with no whole month from which to measure liquidity. */
  @ParameterizedTest
  @ValueSource(strings = {"2021-04-07", "2021-04-26", "2021-04-30", "2021-05-05"})
  void anIpoThatListsAroundTheCutOffStaysThroughTheReview(String listed) {
    market.from(listed, "X").size(6000);
    market.event(listed, "X", new EventTerms.Ipo());

    assertThat(sizes("X", "2021-05-28", MAY, AUGUST)).isEqualTo("MID MID MID");
  }

  /**
   * In May, 14,399m is the company that reaches 70%. On a cutoff X ties with the members and ranks
   * after them, so there is no place for it.
   */
  @ParameterizedTest
  @CsvSource({
    "14400, LARGE LARGE LARGE",
    "14399, MID LARGE LARGE",
    "2800, MID SMALL SMALL",
    "2799, SMALL SMALL SMALL",
    "1400, SMALL OUT OUT",
    "1399, OUT OUT OUT"
  })
  void aSpinOffEntersTheSegmentWhoseCutoffItReaches(double size, String expected) {
    market.from("2021-04-07", "X").size(size);
    spinOff("2021-04-07");

    assertThat(sizes("X", "2021-04-07", MAY, AUGUST)).isEqualTo(expected);
  }

  @Test
  void aSmallSpinOffThatTheReviewHadLeftOutKeepsItsSize() {
    market.from("2021-04-28", "X").size(2000);
    spinOff("2021-05-05");

    assertThat(sizes("X", "2021-05-05", MAY, AUGUST)).isEqualTo("SMALL SMALL SMALL");
    assertThat(market.until(MAY).warnings)
        .noneMatch(warning -> warning.kind() == Warning.Kind.SEGMENTS_DIFFER);
  }

  @Test
  void aSpinOffThatTheReviewHadSizedTakesThatSizeAlone() {
    market.add("X", 100);
    market.from("2021-04-01", "X").size(2500);
    market.from("2021-05-04", "X").price(1.2);
    spinOff("2021-05-05");

    assertThat(sizes("X", "2021-05-05", MAY, AUGUST)).isEqualTo("MID SMALL SMALL");
    assertThat(market.until(MAY).members(segments.get(Segment.STANDARD), MAY)).doesNotContain("X");
  }
}

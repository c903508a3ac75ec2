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

  @ParameterizedTest
  @CsvSource({
    "true, 2800, OUT MID",
    "true, 1400, OUT SMALL",
    "true, 1399, OUT OUT",
    "false, 2800, OUT MID"
  })
  void aMembersNewCompanyIsSizedAtItsFirstClose(boolean merger, double size, String expected) {
    market.from("2021-04-01", "S3").tradingOn(day -> day.getDayOfMonth() < (merger ? 8 : 7));
    market.from("2021-04-12", "X").size(size);
    if (merger) {
      market.event(
          "2021-04-07",
          "S3",
          new EventTerms.Acquisition(new SecurityId("X"), new ShareRatio(1, 1), null, null));
    } else {
      spinOff("2021-04-07");
    }

    assertThat(sizes("X", "2021-04-09", "2021-04-12")).isEqualTo(expected);
  }

  @Test
  void aMergersNewCompanyThatFirstTradesAfterTheCutOffStaysThroughTheReview() {
    market.from("2021-05-05", "X").size(2000);
    market.event(
        "2021-04-28",
        "S3",
        new EventTerms.Acquisition(new SecurityId("X"), new ShareRatio(1, 1), null, null));

    assertThat(sizes("X", "2021-05-05", MAY)).isEqualTo("SMALL SMALL");
  }

  @ParameterizedTest
  @CsvSource({"5040, OUT MID", "5039, OUT OUT"})
  void aNonMembersSpinOffIsAnIpo(double size, String expected) {
    market.from("2021-04-01", "OUTSIDER").size(9000);
    market.from("2021-04-07", "X").size(size);
    market.event(
        "2021-04-07",
        "OUTSIDER",
        new EventTerms.SpinOff(new ShareRatio(1, 100), new SecurityId("X")));

    assertThat(sizes("X", "2021-04-19", "2021-04-20")).isEqualTo(expected);
  }

  @Test
  void aNewClassIsSizedWithItsCompany() {
    market.from("2021-04-01", "M0").company("C");
    market.from("2021-04-07", "X").size(1400).company("C");
    market.event(
        "2021-04-07", "M0", new EventTerms.SpinOff(new ShareRatio(1, 100), new SecurityId("X")));

    assertThat(sizes("X", "2021-04-07")).isEqualTo("MID");
  }
}

package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;

import java.util.stream.IntStream;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.index.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** May's price cut-off is 30 April. 20 weekdays before is 2 April, and 60 before is 5 February. */
class ExtremePriceRiseTest extends ScreenedMarket {
  /**
   * The worked example. X and eleven others make a sector, which averages 15% over 20 days and 20%
   * over 60.
   */
  @Test
  void aBreachKeepsASmallMemberSmallUntilTheNextReview() {
    double x20 = 5.5 / 2.1;
    market.add("BIG", 100000);
    market.add("X", 1400 / x20).gics(Scenario.SOFTWARE);
    market.from("2021-02-08", "X").price(x20);
    market.from("2021-04-05", "X").price(5.5).size(1400);
    double last = (12 * 1.2 - 5.5) / 11;
    double others20 = last / ((12 * 1.15 - 2.1) / 11);
    IntStream.range(0, 11)
        .forEach(
            i -> {
              market.add("P" + i, 1400 / others20).gics(Scenario.SOFTWARE);
              market.from("2021-02-08", "P" + i).price(others20);
              market.from("2021-04-05", "P" + i).price(last);
            });

    assertThat(why("X", MAY)).isEqualTo("extreme_price_rise 4.3 4");
    assertThat(sizes("X", BASE, MAY, AUGUST)).isEqualTo("SMALL SMALL MID");
  }

  /**
   * X is alone in its sector. It was 4,200 of its country's 104,200, so 104% is an excess of 99.8%,
   * and 105% of 100.8%.
   */
  @ParameterizedTest
  @CsvSource({"2.04, MID", "2.05, SMALL"})
  void aSmallSectorGivesWayToItsCountry(double price, String expected) {
    market.add("X", 1400).gics(Scenario.SOFTWARE);
    market.from("2021-04-01", "X").size(1400).price(3);
    market.from("2021-04-28", "X").price(3 * price);
    market.threshold(BASE, Parameter.GIMI_PRICE_RISE_40, "100");
    market.threshold(BASE, Parameter.GIMI_PRICE_RISE_60, "100");

    assertThat(sizes("X", MAY)).isEqualTo(expected);
  }

  @Test
  void aReverseSplitIsNoRise() {
    market.from("2021-04-01", "S0").size(9000);
    market.event("2021-04-20", "S0", new EventTerms.Split(new ShareRatio(1, 10)));
    market.from("2021-04-20", "S0").size(900).price(10);

    assertThat(sizes("S0", MAY)).isEqualTo("MID");
  }

  @Test
  void aNewcomerStaysOutUnlessItIsALargeIpo() {
    market.add("OLD", 1000);
    market.from("2021-04-28", "OLD").price(9);
    market.from("2021-04-05", "IPO").size(1000);
    market.from("2021-04-28", "IPO").price(9);

    assertThat(sizes("OLD", MAY, AUGUST)).isEqualTo("OUT MID");
    assertThat(sizes("IPO", MAY)).isEqualTo("MID");
  }

  /**
   * Each rises ninefold some 80 weekdays before a price cut-off, and gains shares after the review
   * before.
   */
  @Test
  void periodsOverSixtyDaysApplyFromMay2024() {
    market.add("BEFORE", 100);
    market.from("2023-10-10", "BEFORE").price(9);
    market.from("2024-01-02", "BEFORE").size(1000);
    market.add("AFTER", 100);
    market.from("2024-01-09", "AFTER").price(9);
    market.from("2024-04-01", "AFTER").size(1000);

    assertThat(sizes("BEFORE", "2024-02-29")).isEqualTo("MID");
    assertThat(why("AFTER", "2024-05-31")).startsWith("extreme_price_rise").endsWith(" 5");
  }
}

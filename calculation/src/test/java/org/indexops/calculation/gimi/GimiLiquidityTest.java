package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calculation.Market;
import org.indexops.calendars.market.DayCalendar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each floor through the May and November reviews. At every cut-off the last three months have 65
 * weekdays, which is 260 a year, and the last twelve have 260 or 261. X is listed in the US, whose
 * exchange was open on 63 days from February to April and 64 from August to October.
 */
class GimiLiquidityTest extends SizedMarket {
  private String held() {
    return sizes("X", MAY, NOVEMBER).replaceAll("LARGE|MID|SMALL", "IN");
  }

  /** Too small at the base date, and large enough by May. */
  private Market.Stock newcomer(String country) {
    return market.add("X", 100).in(country).listedIn("US");
  }

  private void grow() {
    market.from("2021-04-01", "X").size(3000);
  }

  @ParameterizedTest
  @CsvSource({
    "US, 0.000770, IN IN",
    "US, 0.000769, OUT OUT",
    "BR, 0.000577, IN IN",
    "BR, 0.000576, OUT OUT"
  })
  void aNewcomerNeedsItsRecentAtvr(String country, double turnover, String expected) {
    newcomer(country);
    market.from("2021-02-01", "X").turnover(turnover);
    grow();

    assertThat(held()).isEqualTo(expected);
  }

  /**
   * X trades 0.1% a day from February to April, which is 6.5% of ATVR, and enough for a member
   * after that. The nine months before have 196 weekdays.
   */
  @ParameterizedTest
  @CsvSource({
    "US, 0.000689, IN IN",
    "US, 0.000688, OUT OUT",
    "BR, 0.000434, IN IN",
    "BR, 0.000433, OUT OUT"
  })
  void aNewcomerNeedsItsAtvrOverTwelveMonths(String country, double earlier, String expected) {
    newcomer(country).turnover(earlier);
    market.from("2021-02-01", "X").turnover(0.001);
    grow();
    market.from("2021-05-01", "X").turnover(0.0005);

    assertThat(held()).isEqualTo(expected);
  }

  /** Developed markets need 57 days and then 58; emerging ones 51 and then 52. */
  @ParameterizedTest
  @CsvSource({
    "US, 8, 8, IN IN",
    "US, 9, 8, OUT OUT",
    "US, 9, 7, OUT IN",
    "BR, 14, 14, IN IN",
    "BR, 15, 14, OUT OUT",
    "BR, 15, 13, OUT IN"
  })
  void aNewcomerMustTradeOnMostDays(
      String country, int idleInMarch, int idleInSeptember, String expected) {
    Set<LocalDate> idle = new HashSet<>();
    idle.addAll(weekdays("2021-03-01", idleInMarch));
    // Keeps it out of the August review.
    idle.addAll(weekdays("2021-06-01", 20));
    idle.addAll(weekdays("2021-09-01", idleInSeptember));
    newcomer(country).tradingOn(day -> !idle.contains(day));
    grow();

    assertThat(held()).isEqualTo(expected);
  }

  /** The twelve months to October have 108 weekdays before April, and 152 from then. */
  @ParameterizedTest
  @CsvSource({
    "US, 0.0008, 0.000307, IN IN",
    "US, 0.0008, 0.000306, IN OUT",
    "BR, 0.0006, 0.000232, IN IN",
    "BR, 0.0006, 0.000231, IN OUT"
  })
  void aMemberNeedsLessOverTwelveMonths(
      String country, double before, double after, String expected) {
    market.add("X", 3000).in(country).listedIn("US").turnover(before);
    market.from("2021-04-01", "X").turnover(after);

    assertThat(held()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0.000193, IN IN", "0.000192, IN OUT"})
  void anEmergingMemberNeedsARecentAtvrOfFivePercent(double turnover, String expected) {
    market.add("X", 3000).in("BR").listedIn("US");
    market.from("2021-05-01", "X").turnover(turnover);

    assertThat(held()).isEqualTo(expected);
  }

  /** 70% of 64 days is 44.8, and August and September have 44 weekdays. */
  @ParameterizedTest
  @CsvSource({"2021-10-01, IN IN", "2021-09-30, IN OUT"})
  void anEmergingMemberMustTradeOnSevenDaysInTen(LocalDate last, String expected) {
    market.add("X", 3000).in("BR").listedIn("US").tradingOn(day -> !day.isAfter(last));

    assertThat(held()).isEqualTo(expected);
  }

  private static List<LocalDate> weekdays(String first, int count) {
    return Stream.iterate(LocalDate.parse(first), DayCalendar.BUSINESS_DAYS::next)
        .limit(count)
        .toList();
  }
}

package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.security.Restriction;
import org.indexops.calendars.market.Country;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edition 2026's screens. A daily turnover of 0.1% is an ATVR of about 26%. */
class AdjustedScreensTest extends ScreenedMarket {
  private static Predicate<LocalDate> not(String from, String to) {
    return day -> day.isBefore(LocalDate.parse(from)) || day.isAfter(LocalDate.parse(to));
  }

  private void suspend(String security, String from, String resumed) {
    market.event(from, security, new EventTerms.Suspension());
    market.event(resumed, security, new EventTerms.Resumption());
  }

  /** April to June 2020 has 65 weekdays, so 18% a year is 0.18 / 260 a day. */
  @Test
  void aNewcomerMustPassInEachOfFourQuarters() {
    market.add("X", 100).turnover(0.18 / 260);
    market.from("2020-07-01", "X").turnover(0.30 / 260);
    market.from("2021-04-01", "X").size(3000);

    assertThat(why("X", MAY)).isEqualTo("liquidity 0.18 0.2");
    assertThat(reason("X", MAY).text()).endsWith("in the quarter to 2020-06-30");
    assertThat(sizes("X", MAY, AUGUST)).isEqualTo("OUT MID");
  }

  @Test
  void tradingAfterTheLiquidityCutOffDoesNotCount() {
    market.from("2021-04-01", "M0").turnover(0.00001);

    assertThat(sizes("M0", MAY, AUGUST)).isEqualTo("MID OUT");
  }

  /** Of its five months the last three count, which have 64 weekdays. */
  @Test
  void aShortHistoryUsesWholeSpans() {
    market.from("2020-11-02", "X").size(100);
    market.from("2021-01-01", "X").turnover(0.0005);
    market.from("2021-04-01", "X").size(3000);

    assertThat(reason("X", MAY).text())
        .isEqualTo("12-month ATVR 12.8% is under 20%, over its last 3 months");
  }

  @Test
  void atvrIsMeasuredAfterTheFactorForForeignRoom() {
    grows("HALVED", 9000, stock -> stock.turnover(0.0005).room("0.2"));
    grows("WHOLE", 9000, stock -> stock.turnover(0.0005));

    assertThat(fifs("HALVED", MAY) + " " + fifs("WHOLE", MAY)).isEqualTo("0.5 OUT");
  }

  /** The interim cutoff is 2,800, so the waiver needs 5,040 and 2,520. */
  @ParameterizedTest
  @CsvSource({
    "2021-02-17, 3000, 1,   MID",
    "2021-03-01, 3000, 1,   OUT",
    "2021-04-12, 5040, 0.5, MID",
    "2021-04-12, 5030, 1,   OUT",
    "2021-04-12, 5300, 0.475, OUT"
  })
  void tradingStartsThreeMonthsBeforeImplementationUnlessItIsLarge(
      String first, double size, String free, String expected) {
    market.from(first, "X").size(size).free(free);

    assertThat(sizes("X", BASE, MAY)).isEqualTo("OUT " + expected);
  }

  @Test
  void aSecurityMustBeThereByTheUniverseCutOff() {
    market.threshold(BASE, Parameter.GIMI_TRADING_MONTHS, "2");
    market.from("2021-03-01", "X").size(3000);

    assertThat(why("X", MAY)).isEqualTo("universe_cut_off");
  }

  /** In April every Small Cap company has fallen to 700, but in February the minimum was 1,400. */
  @Test
  void theMinimumSizeIsThatOfTheUniverseCutOff() {
    IntStream.range(0, 10).forEach(i -> market.from("2021-04-01", "S" + i).price(0.5));
    grows("X", 1000, stock -> {});

    assertThat(why("X", MAY)).isEqualTo("universe_size 1000000000 1400000000");
  }

  @ParameterizedTest
  @CsvSource({"25200, MID", "25000, OUT"})
  void aLowFifNeedsNineTenthsOfTheInterimCutoff(double size, String expected) {
    grows("X", size, stock -> stock.free("0.1"));

    assertThat(sizes("X", MAY).replace("LARGE", "MID")).isEqualTo(expected);
  }

  @Test
  void onlyANewcomerFailsForItsPrice() {
    market.add("X", 0.3).price(10001);
    market.add("Y", 0.3).price(10000);
    market.from("2021-04-01", "Y").price(10500);

    assertThat(why("X", MAY)).startsWith("maximum_price");
    assertThat(fifs("Y", BASE, MAY)).isEqualTo("1 1");
  }

  @ParameterizedTest
  @CsvSource({
    "CN, 2021-04-30, 2021-05-03, suspension",
    "CN, 2020-06-01, 2020-08-10, suspension 50 50",
    "CN, 2020-06-01, 2020-08-07, size_segment",
    "BR, 2021-04-30, 2021-05-03, size_segment"
  })
  void aChineseNewcomerFailsForASuspension(
      String country, String from, String resumed, String why) {
    grows("X", 3000, stock -> stock.in(country));
    suspend("X", from, resumed);

    assertThat(why("X", MAY)).startsWith(why);
  }

  @Test
  void aSuspensionThatLeavesNoRecentAtvrBarsEvenAFrontierNewcomer() {
    market.add("V", 1000).in("VN");
    market.add("X", 1).in("VN").tradingOn(not("2021-01-01", "2021-04-09"));
    market.from("2021-04-12", "X").size(3000);
    suspend("X", "2021-01-01", "2021-04-12");

    assertThat(why("X", MAY)).isEqualTo("suspension");
  }

  /** X is one of four members. */
  private void turnsIlliquid(String country, double size) {
    IntStream.range(0, 3).forEach(i -> market.add("B" + i, 7000).in(country));
    market.add("X", size).in(country).turnover(0.01);
    market.from("2021-04-01", "X").turnover(0.00015);
  }

  /** From April to June X's ATVR is 0.00015 x 260: under 5%, and over it after the factor. */
  @Test
  void aLargeIlliquidEmergingMemberStaysAtHalfUntilItHasBeenLiquidForThreeReviews() {
    turnsIlliquid("BR", 7000);
    market.from("2021-10-01", "X").turnover(0.01);

    assertThat(why("X", AUGUST)).isEqualTo("liquidity_factor 0.25 0.1");
    // November 2022's are the first four quarters without a thin one.
    assertThat(fifs("X", MAY, AUGUST, NOVEMBER, "2022-11-30", "2023-02-28", "2023-05-31"))
        .isEqualTo("1 0.5 0.5 0.5 0.5 1");
  }

  @Test
  void itLeavesIfItFailsAfterTheFactor() {
    turnsIlliquid("BR", 7000);
    market.from("2021-07-01", "X").turnover(0.00009);

    assertThat(fifs("X", AUGUST, NOVEMBER)).isEqualTo("0.5 OUT");
  }

  @ParameterizedTest
  @CsvSource({"JP, 7000", "BR, 2300"})
  void aDevelopedMemberAndOneUnderATenthOfItsCountryLeaveAtOnce(String country, double size) {
    turnsIlliquid(country, size);

    assertThat(fifs("X", MAY, AUGUST)).isEqualTo("1 OUT");
  }

  /** Its last quarter's ATVR is 7.8%, and by May 2022 so is its year's. */
  @Test
  void aLightReviewRetestsOnlyTheQuarter() {
    Stream.of("2021-08", "2021-11", "2022-02", "2022-05").forEach(market::light);
    market.from("2021-04-01", "M0").turnover(0.0003);
    market.from("2021-04-01", "M1").turnover(0.0001);

    assertThat(fifs("M0", MAY_2022, AUGUST_2022)).isEqualTo("1 OUT");
    assertThat(fifs("M1", MAY, AUGUST)).isEqualTo("1 OUT");
  }

  /** The year to March 2021 has 261 weekdays. */
  @ParameterizedTest
  @CsvSource({"VN, 0.15", "RO, 0.05", "KE, 0.025"})
  void aFrontierNewcomerNeedsItsClassesAtvr(String country, double floor) {
    market.add("IN", 500).in(country).turnover(floor / 260);
    market.add("X", 500).in(country).turnover(floor / 262);

    assertThat(fifs("IN", BASE, MAY)).isEqualTo("1 1");
    assertThat(reason("X", MAY).threshold()).isEqualTo(floor);
    assertThat(fifs("X", MAY)).isEqualTo("OUT");
  }

  @Test
  void aFrontierSecurityCountsItsDaysOverAYear() {
    market.add("V", 500).in("VN");
    market.add("X", 500).in("VN").tradingOn(day -> day.getDayOfWeek().getValue() <= 2);
    market.add("Y", 500).in("VN");
    market.from("2021-04-01", "Y").tradingOn(day -> day.getDayOfWeek().getValue() == 1);

    assertThat(reason("X", MAY).text()).startsWith("Share of days traded in 12 months");
    assertThat(reason("X", MAY).figure())
        .as("two days in five, holidays aside")
        .isBetween(0.38, 0.42);
    assertThat(fifs("Y", BASE, MAY_2022)).isEqualTo("1 1");
  }

  @Test
  void anAlertBoardMemberLeavesAtTheMonthsEndForTwelveMonths() {
    market.from("2021-06-10", "S0").restricted(Restriction.ALERT_BOARD);
    market.from("2021-07-10", "S0").restricted(Restriction.NONE).size(3000);

    assertThat(sizes("S0", "2021-06-29", "2021-06-30", MAY_2022, AUGUST_2022))
        .isEqualTo("SMALL OUT OUT MID");
    assertThat(why("S0", MAY_2022)).isEqualTo("restriction 11 12");
    assertThat(market.until("2021-06-30").changes)
        .isNotEmpty()
        .allSatisfy(change -> assertThat(change.grounds().announced()).isEqualTo("2021-06-10"));
  }

  @Test
  void aReviewDoesNotBringBackOneThatAnAlertBoardTookOutAfterItsCutOff() {
    market.from("2021-04-01", "S0").size(9000);
    market.from("2021-05-10", "S0").restricted(Restriction.ALERT_BOARD);
    market.from("2021-06-10", "S0").restricted(Restriction.NONE);

    assertThat(sizes("S0", "2021-05-28", MAY, AUGUST)).isEqualTo("SMALL OUT OUT");
  }

  @ParameterizedTest
  @CsvSource({"CONCENTRATION, 1 OUT 1", "SANCTIONED, 1 0 1", "WATCH_LIST, 1 1 1"})
  void everyRestrictionBarsANewcomerAndEachHasItsOwnEffectOnAMember(
      Restriction restriction, String fifs) {
    market.from("2021-04-10", "L0").restricted(restriction);
    market.from("2021-06-10", "L0").restricted(Restriction.NONE);
    grows("X", 3000, stock -> stock.restricted(restriction));

    assertThat(fifs("L0", BASE, MAY, AUGUST)).isEqualTo(fifs);
    assertThat(why("X", MAY)).isEqualTo("restriction");
  }

  @Test
  void aMarketOfOneSanctionedMemberKeepsItsLevel() {
    IndexId china =
        market.define(
            "CHINA",
            MethodologyId.SUBSET,
            Market.ROOT,
            null,
            BASE,
            new IndexOptions(
                new Scope(List.of(new Country("CN")), List.of(), List.of(), List.of(), List.of()),
                null,
                false,
                null));
    market.add("X", 9000).in("CN");
    market.from("2021-04-10", "X").restricted(Restriction.SANCTIONED);
    market.from("2021-06-10", "X").price(2);

    assertThat(market.until(AUGUST).level(china, AUGUST).price()).isEqualTo(100);
    assertThat(fifs("X", MAY, AUGUST)).isEqualTo("0 0");
  }

  @Test
  void aWatchListBarsAMoveEitherWay() {
    market.from("2021-04-10", "S0").size(9000).restricted(Restriction.WATCH_LIST);
    market.from("2021-04-10", "M0").size(1450).restricted(Restriction.WATCH_LIST);

    assertThat(sizes("S0", MAY) + " " + sizes("M0", MAY)).isEqualTo("SMALL MID");
  }
}

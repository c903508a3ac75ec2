package org.indexops.calculation.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Scenario.PARENT;
import static org.indexops.calculation.Scenario.UTILITY;

import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.close.ClosedDay;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One stock at 100 on Monday. Each expected level is worked out in its comment. */
class PriceEventsTest {
  private static final String MON = "2021-03-01";
  private static final String TUE = "2021-03-02";
  private static final String WED = "2021-03-03";
  private static final String THU = "2021-03-04";

  private final Scenario scenario = new Scenario(MON).member("A", UTILITY, 100);

  @Test
  void theTermsOfOneDayAddUp() {
    // 2 + 0.25 shares at 40, less 0.25 x 20 subscribed, plus a special of 10: 95. The dividend adds
    // 2.
    History history =
        scenario
            .event(TUE, "A", new EventTerms.Split(new ShareRatio(2, 1)))
            .event(TUE, "A", new EventTerms.Rights(new ShareRatio(1, 4), 20))
            .event(TUE, "A", new EventTerms.SpecialDividend(10))
            .event(TUE, "A", new EventTerms.Dividend(2))
            .price(TUE, "A", 40)
            .until(TUE);
    assertLevels(history.level(PARENT, TUE), 95, 97, 95 + 1.4 - 3);
    assertThat(history.terms(PARENT, "A").shares()).isEqualTo(2250);
  }

  @Test
  void eventsWaitForAPriceAndThenCompose() {
    // The dividend is per new share: 2 x 49 = 98, and 2 x 1 to reinvest.
    History history =
        scenario
            .event(TUE, "A", new EventTerms.Split(new ShareRatio(2, 1)))
            .event(WED, "A", new EventTerms.Dividend(1))
            .price(THU, "A", 49)
            .until(THU);
    assertLevels(history.level(PARENT, WED), 100, 100, 100);
    assertLevels(history.level(PARENT, THU), 98, 100, 99.4);
    assertThat(history.changesOf(PARENT)).containsExactly("shares A 2021-03-04 event");
  }

  @ParameterizedTest
  @CsvSource({"5, 95, 100, 100, 98.5", "4.99, 95, 95, 99.99, 98.493"})
  void aSpecialDividendAdjustsThePriceFromFivePercent(
      double amount, double close, double price, double gross, double net) {
    assertLevels(
        scenario
            .event(TUE, "A", new EventTerms.SpecialDividend(amount))
            .price(TUE, "A", close)
            .until(TUE)
            .level(PARENT, TUE),
        price,
        gross,
        net);
  }

  @ParameterizedTest
  @CsvSource({"90, 90, 1000", "80, 92.5, 1250"})
  void rightsCountOnlyBelowTheExDateClose(double subscription, double level, double shares) {
    // (90 x 5 - 80) / 4 = 92.5
    History history =
        scenario
            .event(TUE, "A", new EventTerms.Rights(new ShareRatio(1, 4), subscription))
            .price(TUE, "A", 90)
            .until(TUE);
    assertLevels(history.level(PARENT, TUE), level, level, level);
    assertThat(history.terms(PARENT, "A").shares()).isEqualTo(shares);
  }

  @Test
  void aSpunOffShareIsConvertedFromItsOwnCurrency() {
    // Half a share at 3,200 pence and 0.8 pounds to the dollar is 20 dollars.
    scenario
        .row(TUE, "B", "GB", "GBp", UTILITY, 500, "1")
        .price(TUE, "B", 3200)
        .rate(MON, "GBP", 0.8)
        .event(TUE, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("B")))
        .price(TUE, "A", 80);
    assertLevels(scenario.until(TUE).level(PARENT, TUE), 100, 100, 100);
  }

  @Test
  void aSpinOffWithoutAPriceIsBadData() {
    scenario
        .event(TUE, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("B")))
        .price(TUE, "A", 80);
    assertThatThrownBy(() -> scenario.until(TUE))
        .isInstanceOf(BadDataException.class)
        .hasMessageContainingAll("B needs a price", TUE);
  }

  @Test
  void aChangeOfCurrencyIsNoReturn() {
    scenario
        .rate(MON, "EUR", 0.8)
        .rate(WED, "EUR", 1)
        .row(TUE, "A", "US", "EUR", UTILITY, 1000, "1")
        .price(TUE, "A", 80);
    History history = scenario.until(WED);
    assertLevels(history.level(PARENT, TUE), 100, 100, 100);
    assertLevels(history.level(PARENT, WED), 80, 80, 80);
    assertLevels(history.level(PARENT, WED, "LOCAL"), 100, 100, 100);
  }

  @Test
  void localDividendsUseYesterdaysRate() {
    // 78 + 2 euros against 80, while the euro goes from 0.8 to 1.
    scenario
        .row(MON, "A", "DE", "EUR", UTILITY, 1000, "1")
        .price(MON, "A", 80)
        .price(TUE, "A", 78)
        .rate(MON, "EUR", 0.8)
        .rate(TUE, "EUR", 1)
        .event(TUE, "A", new EventTerms.Dividend(2));
    History history = scenario.until(TUE);
    assertLevels(history.level(PARENT, TUE, "LOCAL"), 97.5, 100, 100);
    assertLevels(history.level(PARENT, TUE), 78, 80, 80);
    assertThat(history.warnings)
        .anyMatch(
            warning ->
                warning.kind() == Warning.Kind.NO_WITHHOLDING_RATE
                    && warning.subject().equals("DE"));
  }

  @Test
  void aSundayCloseCountsOnMonday() {
    History history = scenario.price("2021-03-07", "A", 110).until("2021-03-08");
    assertLevels(history.level(PARENT, "2021-03-05"), 100, 100, 100);
    assertLevels(history.level(PARENT, "2021-03-08"), 110, 110, 110);
  }

  /** With the Sunday, the series has as many closes as weekdays, but not on those days. */
  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void aLongRunOfClosesKeepsEachOnItsDay(boolean gap, boolean sunday) {
    LocalDate first = LocalDate.of(2021, 3, 2);
    LocalDate missed = LocalDate.of(2021, 8, 11);
    List<LocalDate> days =
        first
            .datesUntil(LocalDate.of(2022, 1, 1))
            .filter(day -> day.getDayOfWeek().getValue() <= 5)
            .toList();
    for (int i = 0; i < days.size(); i++) {
      if (!gap || !days.get(i).equals(missed)) {
        scenario.price(days.get(i).toString(), "A", 101 + i);
      }
    }
    if (sunday) {
      scenario.price("2021-08-08", "A", 1);
    }

    History history = scenario.until("2021-12-31");

    for (int i = 0; i < days.size(); i++) {
      double level = gap && days.get(i).equals(missed) ? 100 + i : 101 + i;
      assertLevels(history.level(PARENT, days.get(i).toString()), level, level, level);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "125, 0, 0",
    "75, 0, 0",
    "125.01, 1, 0",
    "74.99, 1, 0",
    "500, 1, 0",
    "20, 1, 0",
    "500.01, 1, 1",
    "19.99, 1, 1"
  })
  void largeMovesWarnAndWildOnesHold(double close, int warnings, int holds) {
    Facts facts = scenario.price(TUE, "A", close).facts();
    DailyClose days =
        new DailyClose(
            facts,
            scenario.prices(),
            FamilyState.beforeLaunch(facts.family()),
            List.of(),
            List.of());
    days.close();
    ClosedDay tuesday = days.close();
    assertThat(tuesday.warnings()).hasSize(warnings);
    assertThat(tuesday.wildMoves()).hasSize(holds);
  }

  @Test
  void theLevelStaysFlatOnceTheLastMemberHasGone() {
    History history =
        scenario
            .event(TUE, "A", new EventTerms.Deletion(10.0))
            .price(TUE, "A", 99)
            .price(WED, "A", 50)
            .until(WED);
    assertLevels(history.level(PARENT, WED), 10, 10, 10);
    assertThat(history.warnings)
        .extracting(Warning::kind)
        .contains(Warning.Kind.EMPTY_INDEX)
        .doesNotContain(Warning.Kind.PRICE_MOVE);
  }

  @Test
  void aWaitingSpinOffCountsTheSpunOffCompanysSplit() {
    // 60, and two shares at 20.
    scenario
        .event(TUE, "A", new EventTerms.SpinOff(new ShareRatio(1, 1), new SecurityId("B")))
        .price(TUE, "B", 40)
        .event(WED, "B", new EventTerms.Split(new ShareRatio(2, 1)))
        .price(WED, "B", 20)
        .price(THU, "A", 60);
    assertLevels(scenario.until(THU).level(PARENT, THU), 100, 100, 100);
  }

  @Test
  void aDaysSpecialDividendsAreSizedTogether() {
    scenario
        .event(TUE, "A", new EventTerms.SpecialDividend(4.5))
        .event(TUE, "A", new EventTerms.SpecialDividend(3.5))
        .price(TUE, "A", 92);
    assertLevels(scenario.until(TUE).level(PARENT, TUE), 100, 100, 100 - 0.3 * 8);
  }

  @Test
  void aDealOnTheDayOfASplitIsPerShareHeldBefore() {
    History history =
        scenario
            .member("B", UTILITY, 100)
            .event(TUE, "A", new EventTerms.Split(new ShareRatio(2, 1)))
            .event(
                TUE,
                "A",
                new EventTerms.Acquisition(new SecurityId("B"), new ShareRatio(1, 1), null, null))
            .until(TUE);
    assertLevels(history.level(PARENT, TUE), 100, 100, 100);
    assertThat(history.terms(PARENT, "B").shares()).isEqualTo(2000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWildRateHoldsTheCloseLikeAWildPrice(boolean quotedInIt) {
    if (quotedInIt) {
      scenario.row(MON, "A", "JP", "JPY", UTILITY, 1000, "1");
    } else {
      scenario.alsoIn("JPY");
    }
    Facts facts = scenario.rate(MON, "JPY", 100).rate(TUE, "JPY", 1).facts();
    DailyClose days =
        new DailyClose(
            facts,
            scenario.prices(),
            FamilyState.beforeLaunch(facts.family()),
            List.of(),
            List.of());
    days.close();
    assertThat(days.close().wildMoves())
        .extracting(PriceMove::describe)
        .containsExactly("JPY moved +9900.0% on 2021-03-02, from 100 to 1 per USD");
  }

  private static void assertLevels(Level level, double price, double gross, double net) {
    assertThat(new double[] {level.price(), level.gross(), level.net()})
        .containsExactly(new double[] {price, gross, net}, within(1e-10));
  }
}

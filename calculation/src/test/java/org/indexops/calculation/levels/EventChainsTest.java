package org.indexops.calculation.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Scenario.PARENT;
import static org.indexops.calculation.Scenario.UTILITY;

import java.time.LocalDate;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events that lean on another security. A and REST have 1,000 shares at 10 on Monday. */
class EventChainsTest {
  private static final String MON = "2021-03-01";
  private static final String TUE = "2021-03-02";
  private static final String WED = "2021-03-03";
  private static final String THU = "2021-03-04";
  private static final ShareRatio ONE_FOR_ONE = new ShareRatio(1, 1);

  private final Scenario scenario =
      new Scenario(MON).member("A", UTILITY, 10).member("REST", UTILITY, 10);

  @ParameterizedTest
  @CsvSource({"2, 8, 60, 0", "2, , 60, 0", ", 8, 90, 0", ", , 50.00005, 1"})
  void aBankruptSecurityLeavesAtItsStatedPriceElseItsCloseElseAToken(
      Double stated, Double close, double level, int warnings) {
    if (close != null) {
      scenario.price(TUE, "A", close);
    }
    History history = scenario.event(TUE, "A", EventTerms.Deletion.bankruptcy(stated)).until(TUE);

    assertThat(history.level(PARENT, TUE).price()).isCloseTo(level, within(1e-10));
    assertThat(history.warnings)
        .filteredOn(warning -> warning.text().contains("token price"))
        .hasSize(warnings);
  }

  @Test
  void aChainOfDealsPassesOnSharesFloatAndPrice() {
    // C's holders get 2 x 1,000 B, and all 3,000 B become 1,500 A. Neither target trades, so with A
    // at 12, B is worth 6 and C 12: (12 + 6 + 12 x 0.5 + 10) / (10 + 5 + 10 x 0.5 + 10).
    History history =
        scenario
            .member("B", UTILITY, 5)
            .member("C", UTILITY, 10)
            .row(MON, "C", "US", "USD", UTILITY, 1000, "0.5")
            .event(TUE, "B", deal("A", new ShareRatio(1, 2)))
            .event(TUE, "C", deal("B", new ShareRatio(2, 1)))
            .price(TUE, "A", 12)
            .until(TUE);

    assertThat(history.level(PARENT, TUE).price()).isCloseTo(100 * 34.0 / 30, within(1e-10));
    assertThat(history.terms(PARENT, "A").shares()).isEqualTo(2500);
    // C's holders end with 1,000 A, half of them free.
    assertThat(history.terms(PARENT, "A").fif().toString()).isEqualTo("0.8");
  }

  @Test
  void companiesThatBuyEachOtherBothLeave() {
    History history =
        scenario
            .member("B", UTILITY, 10)
            .event(TUE, "A", deal("B", ONE_FOR_ONE))
            .event(TUE, "B", deal("A", ONE_FOR_ONE))
            .until(TUE);

    assertThat(history.level(PARENT, TUE).price()).isEqualTo(100);
    assertThat(history.members(PARENT, TUE)).containsExactly("REST");
  }

  @Test
  void anAcquirerThatHasNotTradedPaysInSharesWithoutItsDividend() {
    History history =
        scenario
            .event(TUE, "A", deal("REST", ONE_FOR_ONE))
            .event(TUE, "REST", new EventTerms.Dividend(1))
            .until(TUE);

    assertThat(history.level(PARENT, TUE).price()).isCloseTo(100 * (9 + 10) / 20.0, within(1e-10));
  }

  @Test
  void aWeekendOfferingIsInMondaysSharesAtTheReviewToo() {
    History history =
        scenario
            .event("2021-03-06", "A", new EventTerms.Offering(400, null))
            .event("2021-03-08", "A", new EventTerms.Split(new ShareRatio(2, 1)))
            .price("2021-03-08", "A", 5)
            .until("2021-05-31");

    assertThat(history.terms(PARENT, "A").shares()).isEqualTo(2400);
    assertThat(history.changesOf(PARENT)).noneMatch(change -> change.endsWith("review"));
  }

  /** KID is worth 2 on Tuesday and 3 from Wednesday. A trades again on Thursday, at 8. */
  @ParameterizedTest
  @CsvSource({"2021-03-02, 105", "2021-03-03, 100", "2021-04-01, 100"})
  void whatIsSpunOffIsHeldOnceWhileTheParentDoesNotTrade(String joins, double onWednesday) {
    History history =
        spinOff().spell("KID", joins, null).price(WED, "KID", 3).price(THU, "A", 8).until(THU);

    assertThat(history.level(PARENT, WED).price()).isCloseTo(onWednesday, within(1e-10));
    assertThat(history.level(PARENT, THU).price())
        .isCloseTo(100 * (8 + 3 + 10) / 20.0, within(1e-10));
  }

  @Test
  void aWaitingSpinOffPaysForTheRightsOfTheSpunOffCompany() {
    // One KID and 1 in cash become two at 1.5, which is still 2.
    History history =
        spinOff()
            .event(WED, "KID", new EventTerms.Rights(ONE_FOR_ONE, 1))
            .price(WED, "KID", 1.5)
            .price(THU, "A", 8)
            .until(THU);

    assertThat(history.level(PARENT, THU).gross()).isCloseTo(100, within(1e-10));
  }

  @Test
  void rightsLapseInASpunOffCompanyThatIsBoughtWithoutTrading() {
    // KID goes for 2 in cash, and A trades at 8.
    History history =
        spinOff()
            .event(WED, "KID", new EventTerms.Rights(ONE_FOR_ONE, 1))
            .event(WED, "KID", new EventTerms.Acquisition(null, null, 2.0, null))
            .price(WED, "A", 8)
            .until(WED);

    assertThat(history.level(PARENT, WED).gross()).isCloseTo(100, within(1e-10));
  }

  @Test
  void aSpunOffCompanyCannotBeWorthMoreThanItsParentWas() {
    spinOff().spell("KID", WED, null).price(WED, "KID", 11);

    assertThatThrownBy(() -> scenario.until(WED))
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("more than all of A");
  }

  @Test
  void aSuspendedSecurityEntersAtItsLastRealClose() {
    // The vendor repeats 10 after the split. B is worth 10,000 throughout.
    History history =
        scenario
            .row(MON, "B", "US", "USD", UTILITY, 1000, "1")
            .price(MON, "B", 10)
            .event(TUE, "B", new EventTerms.Suspension())
            .event(TUE, "B", new EventTerms.Split(new ShareRatio(2, 1)))
            .price(TUE, "B", 10)
            .spell("B", TUE, null)
            .event(THU, "B", new EventTerms.Resumption())
            .price(THU, "B", 5)
            .until(THU);

    assertThat(history.level(PARENT, THU).price()).isCloseTo(100, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"false, A REST", "true, A B REST"})
  void aMembershipThatStartsAfterADeletionNeedsALaterPrice(boolean trades, String members) {
    scenario
        .row(MON, "B", "US", "USD", UTILITY, 1000, "1")
        .price(MON, "B", 10)
        .event(TUE, "B", new EventTerms.Deletion(null))
        .spell("B", THU, null);
    History history = (trades ? scenario.price(WED, "B", 10) : scenario).until(THU);

    assertThat(history.members(PARENT, THU)).containsExactly(members.split(" "));
    assertThat(history.warnings)
        .filteredOn(warning -> warning.kind() == Warning.Kind.LEFT_OUT)
        .hasSize(trades ? 0 : 1);
  }

  /**
   * A falls from 10 to 8 without KID, so 2 stands in for it. A then splits in two and gains a
   * dollar for each old share, and KID opens at 2.4.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void aSpinOffWaitsForItsNewCompanysFirstClose(int stretch) {
    unlisted()
        .event(WED, "A", new EventTerms.Split(new ShareRatio(2, 1)))
        .price(WED, "A", 4.5)
        .price(THU, "A", 4.5)
        .price(THU, "KID", 2.4)
        .spell("KID", THU, null);
    History history = new History(scenario, LocalDate.parse(THU), stretch);

    assertThat(history.level(PARENT, TUE).price()).isCloseTo(100, within(1e-10));
    assertThat(history.level(PARENT, WED).price()).isCloseTo(105, within(1e-10));
    assertThat(history.level(PARENT, THU).price()).isCloseTo(107, within(1e-10));
    assertThat(history.weight(PARENT, "KID")).isCloseTo(2.4 / 21.4, within(1e-12));
    assertThat(history.warnings)
        .filteredOn(warning -> warning.text().contains("KID has no price yet"))
        .extracting(warning -> warning.date().toString())
        .containsExactly(TUE, WED);
  }

  @Test
  void aDividendDuringTheWaitIsReinvestedOnce() {
    History history =
        unlisted()
            .event(WED, "A", new EventTerms.Dividend(0.4))
            .price(WED, "A", 7.6)
            .price(THU, "KID", 2)
            .until(THU);

    assertThat(history.level(PARENT, WED).gross()).isCloseTo(100, within(1e-10));
    assertThat(history.level(PARENT, THU).gross()).isCloseTo(100, within(1e-10));
    assertThat(history.level(PARENT, THU).price()).isCloseTo(98, within(1e-10));
  }

  @Test
  void aSpinOffWaitsForTwentyBusinessDays() {
    assertThat(unlisted().until("2021-03-29").level(PARENT, "2021-03-29").price())
        .isCloseTo(100, within(1e-10));
    assertThatThrownBy(() -> scenario.until("2021-03-30"))
        .isInstanceOf(BadDataException.class)
        .hasMessageContainingAll("KID needs a price", "spin_off_wait_days");
  }

  /**
   * Each methodology holds A and REST alone, at half each. A holder ends with 0.8 and 0.2 for 1.
   */
  @ParameterizedTest
  @ValueSource(strings = {"MSCI_STANDARD", "MSCI_GIMI", "SP_GLOBAL_INFRASTRUCTURE"})
  void everyMethodologyWaitsForANewCompany(MethodologyId methodology) {
    Market market = new Market(methodology);
    market.add("A", 30000);
    market.add("REST", 30000);
    market.from("2021-04-06", "A").price(0.8);
    market.from("2021-04-09", "KID").size(200000).price(0.2);
    market.event("2021-04-06", "A", new EventTerms.SpinOff(ONE_FOR_ONE, new SecurityId("KID")));
    History history = market.until("2021-04-12");

    assertThat(history.levels)
        .allSatisfy(level -> assertThat(level.price()).isCloseTo(100, within(1e-10)));
    assertThat(history.changesOf(Market.ROOT))
        .containsExactly(
            methodology == MethodologyId.SP_GLOBAL_INFRASTRUCTURE
                ? "shares A 2021-04-09 event"
                : "add KID 2021-04-09 event");
  }

  private Scenario unlisted() {
    return scenario
        .row(THU, "KID", "US", "USD", UTILITY, 1000, "1")
        .event(TUE, "A", new EventTerms.SpinOff(ONE_FOR_ONE, new SecurityId("KID")))
        .price(TUE, "A", 8);
  }

  private Scenario spinOff() {
    return scenario
        .row(TUE, "KID", "US", "USD", UTILITY, 1000, "1")
        .price(TUE, "KID", 2)
        .event(TUE, "A", new EventTerms.SpinOff(ONE_FOR_ONE, new SecurityId("KID")));
  }

  private static EventTerms deal(String acquirer, ShareRatio ratio) {
    return new EventTerms.Acquisition(new SecurityId(acquirer), ratio, null, null);
  }
}

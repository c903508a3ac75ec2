package org.indexops.calculation.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.event.Entitlement;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monday to Wednesday are published and stand. A pays 0.5 on a price of 100. */
class MovedDividendsTest {
  private static final String MON = "2021-03-01";
  private static final String WED = "2021-03-03";
  private static final SecurityId A = new SecurityId("A");

  @ParameterizedTest
  @CsvSource({
    // as published, as corrected, its amount then, what the next close adds
    "2021-03-02, 2021-03-10, 0.5, -0.5",
    "2021-03-10, 2021-03-02, 0.5, 0.5",
    "2021-03-02, 2021-03-03, 0.5, 0",
    "2021-03-02, 2021-03-03, 0.7, 0.2",
    "2021-03-02, , 0, -0.5",
    // Neither of these has moved, so the level keeps the error.
    "2021-03-02, 2021-03-02, 0.7, 0",
    ", 2021-03-02, 0.5, 0"
  })
  void theNextCloseMakesUpForAMovedDividend(
      String published, String corrected, double amount, double owed) {
    assertThat(
            arrears(
                    paying(published, new EventTerms.Dividend(0.5)),
                    paying(corrected, new EventTerms.Dividend(amount)))
                .dividends())
        .isCloseTo(owed, within(1e-12));
  }

  @Test
  void aLargeSpecialDividendComesOutOfThePriceIndexTooInTodaysShares() {
    EventTerms special = new EventTerms.SpecialDividend(6);
    EventTerms split = new EventTerms.Split(new ShareRatio(2, 1));

    assertThat(
            arrears(
                paying("2021-03-02", special).event(WED, "A", split),
                paying("2021-03-10", special).event(WED, "A", split)))
        .isEqualTo(new Entitlement(1, -3, 0, -3));
  }

  @Test
  void arrearsCountAtOneCloseOnly() {
    Scenario right = paying("2021-03-10", new EventTerms.Dividend(0.5));
    History history = right.until(WED);
    DailyClose close =
        new DailyClose(
            history.facts,
            history.prices,
            settled(paying("2021-03-02", new EventTerms.Dividend(0.5)), right),
            history.levels.stream().filter(level -> level.date().toString().equals(WED)).toList(),
            List.of());

    for (int day = 0; day < 2; day++) {
      Level level = close.close().levels().get(0);
      assertThat(new double[] {level.price(), level.gross(), level.net()})
          .containsExactly(new double[] {100, 99.5, 100 - 0.7 * 0.5}, within(1e-10));
    }
  }

  private static Scenario paying(String day, EventTerms dividend) {
    Scenario scenario =
        new Scenario(MON)
            .member("A", Scenario.UTILITY, 100)
            .price("2021-03-02", "A", 100)
            .price(WED, "A", 100);
    return day == null ? scenario : scenario.event(day, "A", dividend);
  }

  private static Entitlement arrears(Scenario published, Scenario corrected) {
    return settled(published, corrected).marks().quotes().get(A).arrears();
  }

  private static FamilyState settled(Scenario published, Scenario corrected) {
    History was = published.until(WED);
    FamilyState last = was.review().state();
    return new MovedDividends(corrected.until(WED).review().market(), (security, exDate) -> 100)
        .settle(
            last,
            List.of(
                new MovedDividends.Span(
                    was.states.get(0).marks(), last.marks(), was.facts.events())));
  }
}

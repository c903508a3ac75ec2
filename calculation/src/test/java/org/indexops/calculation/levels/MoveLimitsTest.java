package org.indexops.calculation.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Facts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A stock at 120 on Monday, 1 March, has a split or bonus issue. Is Tuesday's close held? */
class MoveLimitsTest {
  @ParameterizedTest
  @CsvSource({
    // type, new, old, ex-date, Tuesday's close, what the hold says
    "split, 4, 1, 2021-03-02, 31, ",
    "split, 4, 1, 2021-03-02, 120, does not reflect its split",
    "split, 1, 2, 2021-03-02, 120, does not reflect its split",
    "split, 1, 2, 2021-03-02, 60, does not reflect its split",
    "bonus, 1, 5, 2021-03-02, 120, does not reflect its bonus",
    "bonus, 1, 5, 2021-03-02, 105, ",
    "bonus, 1, 6, 2021-03-02, 120, ",
    "split, 2, 1, 2021-03-16, 61, 'looks like its split E0, dated only 2021-03-16'",
    "split, 2, 1, 2021-03-17, 61, ",
    "split, 2, 1, 2021-03-03, 160, "
  })
  void aSplitAndItsPriceMustAgree(
      String type, int newShares, int oldShares, String exDate, double close, String hold) {
    ShareRatio ratio = new ShareRatio(newShares, oldShares);
    Scenario scenario =
        new Scenario("2021-03-01")
            .member("A", Scenario.UTILITY, 120)
            .event(
                exDate,
                "A",
                type.equals("split") ? new EventTerms.Split(ratio) : new EventTerms.Bonus(ratio))
            .price("2021-03-02", "A", close);
    Facts facts = scenario.facts();
    DailyClose days =
        new DailyClose(
            facts,
            scenario.prices(),
            FamilyState.beforeLaunch(facts.family()),
            List.of(),
            List.of());
    days.close();

    assertThat(days.close().wildMoves())
        .hasSize(hold == null ? 0 : 1)
        .allMatch(move -> move.describe().contains(hold));
  }

  @ParameterizedTest
  @EnumSource(names = {"MSCI_STANDARD", "MSCI_GIMI", "SP_GLOBAL_INFRASTRUCTURE"})
  void everyMethodologyDoubtsASplitThatIsNotInThePrice(MethodologyId methodology) {
    Market market = new Market(methodology);
    market.add("A", 10_000);
    market.event("2021-04-06", "A", new EventTerms.Split(new ShareRatio(5, 4)));

    assertThat(market.until("2021-04-06").warnings)
        .anyMatch(warning -> warning.text().contains("does not reflect its split"));
  }
}

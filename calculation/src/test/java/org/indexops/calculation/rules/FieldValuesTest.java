package org.indexops.calculation.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.indexops.calculation.rules.RulesMarket.BASE;
import static org.indexops.calculation.rules.RulesMarket.CUT_OFF;
import static org.indexops.calculation.rules.RulesMarket.EQUAL;
import static org.indexops.calculation.rules.RulesMarket.by;
import static org.indexops.calculation.rules.RulesMarket.decision;
import static org.indexops.calculation.rules.RulesMarket.whole;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.methodology.TradingNeeds;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;

/** Each is read from a screen at the cut-off of 30 April 2021. */
class FieldValuesTest {
  private final RulesMarket market = new RulesMarket(10);
  private final Scenario scenario = market.scenario;

  @Test
  void sizesAreInDollarsWhateverTheUnitOfThePrice() {
    scenario
        .rate("2020-01-01", "GBP", 0.8)
        .row(BASE, "A", "GB", "GBp", Scenario.UTILITY, 2e6, "0.5")
        .price(CUT_OFF, "A", 400);

    assertThat(
            figures(
                StandardField.PRICE,
                StandardField.FULL_CAP,
                StandardField.FLOAT_CAP,
                StandardField.FREE_FLOAT))
        .containsExactly("5", "10", "5", "0.5");
  }

  /** The US market opened on 63 days from February to April. */
  @Test
  void tradedValueIsTheMeanOverTheMarketsDays() {
    scenario.price("2021-01-29", "A", 9).price("2021-02-01", "A", 53);

    assertThat(figures(StandardField.TRADED_VALUE)).containsExactly("0.001");
  }

  @Test
  void dividendsArePerShareAsItNowStands() {
    scenario
        .event("2020-04-30", "A", new EventTerms.Dividend(9))
        .event("2020-05-01", "A", new EventTerms.Dividend(0.4))
        .event("2020-09-01", "A", new EventTerms.Dividend(0.2))
        .event("2020-09-01", "A", new EventTerms.Split(new ShareRatio(2, 1)))
        .event("2021-01-04", "A", new EventTerms.SpecialDividend(3))
        .event(CUT_OFF, "A", new EventTerms.Dividend(0.1))
        .price(CUT_OFF, "A", 10);

    assertThat(figures(StandardField.DIVIDEND_YIELD)).containsExactly("0.04");
  }

  /**
   * The returns are +10%, -10% and +25%, with a split, a change of unit and a spin-off among them.
   */
  @Test
  void momentumAndVolatilityAreOfAdjustedCloses() {
    scenario
        .rate("2020-01-01", "GBP", 0.8)
        .row("2020-01-01", "A", "GB", "GBp", Scenario.UTILITY, 1000, "1")
        .row("2020-10-01", "A", "GB", "GBP", Scenario.UTILITY, 1000, "1")
        .row(BASE, "A", "GB", "GBP", Scenario.UTILITY, 1000, "1")
        .price("2020-04-28", "A", 1)
        .price("2020-04-29", "A", 2000)
        .event("2020-06-01", "A", new EventTerms.Split(new ShareRatio(2, 1)))
        .price("2020-06-01", "A", 1100)
        .event("2020-10-01", "A", new EventTerms.Dividend(0.3))
        .price("2020-10-01", "A", 9.9)
        .event(BASE, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("S")))
        .price(BASE, "S", 4.75);

    // √252 times the sample deviation of ln 1.1, ln 0.9 and ln 1.25.
    assertThat(figures(StandardField.MOMENTUM, StandardField.VOLATILITY))
        .containsExactly("0.2375", "2.628697563");
  }

  @Test
  void lessThanAYearOfPricesGivesNoValue() {
    scenario.price("2020-05-08", "A", 8).price("2020-06-01", "A", 9);

    assertThat(figures(StandardField.MOMENTUM, StandardField.VOLATILITY)).containsOnlyNulls();
  }

  @Test
  void aFirstCloseInTheYearsFirstWeekWillDo() {
    scenario.price("2020-05-07", "A", 8);

    assertThat(figures(StandardField.MOMENTUM)).containsExactly("0.25");
  }

  @Test
  void anAttributeIsItsLatestValueByTheCutOff() {
    market
        .attribute(BASE, "A", "score", "1")
        .attribute(CUT_OFF, "A", "score", "2")
        .attribute("2021-05-03", "A", "score", "3");

    assertThat(figures(Field.named("score"))).containsExactly("2");
  }

  @Test
  void textWhereANumberIsNeededIsBadData() {
    market.attribute(CUT_OFF, "A", "score", "AA");

    assertThatThrownBy(() -> figures(Field.named("score")))
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("score of A on 2021-04-30 is 'AA'");
  }

  @Test
  void onlyTheHistoryThatADefinitionReadsIsLoaded() {
    LocalDate cutOff = LocalDate.parse(CUT_OFF);
    Facts plain = market.rules(whole(EQUAL)).until(BASE).facts;
    Facts liquid =
        new RulesMarket(10).rules(whole(by(StandardField.TRADED_VALUE))).until(BASE).facts;

    assertThat(TradingNeeds.history(plain, cutOff, cutOff)).isEmpty();
    assertThat(TradingNeeds.history(liquid, cutOff, cutOff))
        .contains(new Trading.Window(LocalDate.parse("2020-12-30"), cutOff));
    assertThat(TradingNeeds.history(liquid, cutOff, cutOff.plusDays(20))).isEmpty();
  }

  private List<String> figures(Field... fields) {
    Condition any = new Condition.AtLeast(-1);
    History history =
        market
            .rules(
                new Rulebook(
                    Stream.of(fields).map(field -> new Screen(field, any, any, true)).toList(),
                    null,
                    EQUAL))
            .until(CUT_OFF);
    return decision(history.proposals.get(0), "A").workings().screens().stream()
        .map(Workings.Screened::figure)
        .toList();
  }
}

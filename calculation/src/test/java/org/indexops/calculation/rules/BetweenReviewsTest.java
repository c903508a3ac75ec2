package org.indexops.calculation.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.rules.RulesMarket.BASE;
import static org.indexops.calculation.rules.RulesMarket.EQUAL;
import static org.indexops.calculation.rules.RulesMarket.MAY;
import static org.indexops.calculation.rules.RulesMarket.RULES;
import static org.indexops.calculation.rules.RulesMarket.assertWeights;
import static org.indexops.calculation.rules.RulesMarket.by;
import static org.indexops.calculation.rules.RulesMarket.capped;
import static org.indexops.calculation.rules.RulesMarket.whole;

import java.math.BigDecimal;
import java.util.List;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;

class BetweenReviewsTest {
  private static final String EX = "2021-04-06";
  private final RulesMarket market = new RulesMarket(10, 30);
  private final Scenario scenario = market.scenario;

  /** One for one at 4 takes a price of 10 to 7. The day's close is 10% above that. */
  @Test
  void aRightsIssueKeepsAnEqualWeight() {
    scenario.event(EX, "A", new EventTerms.Rights(new ShareRatio(1, 1), 4)).price(EX, "A", 7.7);
    History history = market.rules(whole(EQUAL)).until(EX);

    assertWeights(history, "A B", (2 * 7.7 - 4) / 10, 1);
    assertThat(history.terms(RULES, "A").shares()).isEqualTo(2000);
  }

  @Test
  void clientFilesKeepThatWeightOnBothSidesOfTheExDate() {
    scenario.event(EX, "A", new EventTerms.Rights(new ShareRatio(1, 1), 4)).price(EX, "A", 7);
    History eve = market.rules(whole(EQUAL)).until("2021-04-05");
    FamilyState before = eve.review().state();

    for (List<AroundClose.Position> positions :
        List.of(
            new AroundClose(before, eve.facts, eve.prices).nextDay().get(RULES),
            new AroundClose(market.until(EX).review().state(), eve.facts, eve.prices)
                .closing(before)
                .get(RULES))) {
      assertThat(positions.get(0).price()).isEqualTo(7);
      assertThat(positions.get(0).usd()).isCloseTo(positions.get(1).usd(), within(1e-9));
    }
  }

  @Test
  void aRightsIssueAddsToAWeightByCap() {
    scenario.event(EX, "A", new EventTerms.Rights(new ShareRatio(1, 1), 4)).price(EX, "A", 7);
    assertWeights(market.rules(whole(capped(0.5))).until(EX), "A B", 1.4, 1);
  }

  @Test
  void anOfferingMovesOnlyTheCapThatWeightsTheIndex() {
    scenario.event(EX, "A", new EventTerms.Offering(1000, new BigDecimal("0.5")));
    IndexId full = new IndexId("FULL");
    IndexId floating = new IndexId("FLOAT");
    market.define(
        full,
        MethodologyId.RULES,
        Scenario.PARENT,
        BASE,
        IndexOptions.NONE.withRulebook(whole(by(StandardField.FULL_CAP))));
    market.define(
        floating,
        MethodologyId.RULES,
        full,
        BASE,
        IndexOptions.NONE.withRulebook(Rulebook.DEFAULT));
    History history = market.rules(whole(EQUAL)).until(EX);

    assertWeights(history, "A B", 1, 1);
    assertThat(history.weight(full, "A")).isCloseTo(20.0 / 50, within(1e-12));
    assertThat(history.weight(floating, "A")).isCloseTo(10.0 / 40, within(1e-12));
  }

  @Test
  void anAcquirerKeepsItsWeightAndTheTargetIsNotReplaced() {
    scenario
        .member("C", Scenario.UTILITY, 5)
        .event(
            EX,
            "C",
            new EventTerms.Acquisition(new SecurityId("A"), new ShareRatio(1, 2), null, null));
    History history = market.rules(whole(EQUAL)).until(EX);

    assertWeights(history, "A B", 1, 1);
    assertThat(history.terms(RULES, "A").shares()).isEqualTo(1500);
  }

  @Test
  void aMemberLeavesWithItsParentAndNothingEnters() {
    scenario
        .row(BASE, "C", "US", "USD", Scenario.UTILITY, 1000, "1")
        .price(BASE, "C", 5)
        .spell("C", BASE, EX);
    scenario
        .row(BASE, "D", "US", "USD", Scenario.UTILITY, 1000, "1")
        .price(BASE, "D", 5)
        .spell("D", EX, null);

    assertThat(market.rules(whole(EQUAL)).until("2021-04-20").changesOf(RULES))
        .containsExactly("delete C " + EX + " parent");
  }

  /** The parent never holds S, whose row has nothing to do with the shares that are handed out. */
  @Test
  void aSpunOffCompanyStaysThroughItsOwnEventsUntilTheNextReview() {
    scenario
        .event(EX, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("S")))
        .price(EX, "A", 8);
    scenario.row(EX, "S", "US", "USD", Scenario.UTILITY, 777, "0.5").price(EX, "S", 4);
    scenario
        .event("2021-04-08", "S", new EventTerms.Split(new ShareRatio(2, 1)))
        .price("2021-04-08", "S", 2);
    market.rules(whole(EQUAL));

    assertWeights(market.until("2021-05-28"), "A B S", 0.4, 0.5, 0.1);
    assertThat(market.until(MAY).level(RULES, MAY).price()).isCloseTo(100, within(1e-10));
    assertWeights(market.until(MAY), "A B", 1, 1);
  }

  @Test
  void aSpunOffCompanyEntersAtItsFirstClose() {
    scenario
        .event(EX, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("S")))
        .price(EX, "A", 8);
    scenario
        .row(EX, "S", "US", "USD", Scenario.UTILITY, 500, "1")
        .price("2021-04-09", "S", 4)
        .price("2021-04-09", "A", 8);
    History history = market.rules(whole(EQUAL)).until("2021-04-12");

    assertThat(history.changesOf(RULES)).containsExactly("add S 2021-04-09 event");
    assertWeights(history, "A B S", 0.4, 0.5, 0.1);
  }
}

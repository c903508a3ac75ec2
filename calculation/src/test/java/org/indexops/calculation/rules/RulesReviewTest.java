package org.indexops.calculation.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.indexops.calculation.rules.RulesMarket.BASE;
import static org.indexops.calculation.rules.RulesMarket.CUT_OFF;
import static org.indexops.calculation.rules.RulesMarket.EQUAL;
import static org.indexops.calculation.rules.RulesMarket.MAY;
import static org.indexops.calculation.rules.RulesMarket.RULES;
import static org.indexops.calculation.rules.RulesMarket.assertWeights;
import static org.indexops.calculation.rules.RulesMarket.capped;
import static org.indexops.calculation.rules.RulesMarket.decision;
import static org.indexops.calculation.rules.RulesMarket.whole;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.projection.PendingReview;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.rulebook.Condition;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.IfClosed;
import org.indexops.calendars.cycle.IndexSchedule;
import org.indexops.calendars.cycle.ScheduleDay;
import org.junit.jupiter.api.Test;

class RulesReviewTest {
  private final RulesMarket market = new RulesMarket(50, 25, 15, 6, 4);
  private final Scenario scenario = market.scenario;

  @Test
  void capsHoldAtTheImplementationAndTheProposalShowsThemAtTheCutOff() {
    scenario.price(MAY, "E", 54);
    History history = market.rules(whole(capped(0.3))).until(MAY);

    assertThat(decision(history.proposals.get(0), "C").workings().describeWeights())
        .isEqualTo("uncapped: 15%; cap 30%: 24%");
    assertWeights(history, "A B C D E", 0.3, 0.4 * 25 / 46, 0.4 * 15 / 46, 0.4 * 6 / 46, 0.3);
  }

  @Test
  void weightsPricedOnTheCutOffDriftWithPricesAndNotWithEvents() {
    scenario
        .price("2021-05-10", "A", 30)
        .event("2021-05-10", "A", new EventTerms.Split(new ShareRatio(2, 1)));
    scenario
        .price("2021-05-10", "B", 15)
        .event("2021-05-10", "B", new EventTerms.Rights(new ShareRatio(1, 1), 5));
    scenario.event("2021-05-10", "C", new EventTerms.Offering(1000, null));
    Weighting weight =
        new Weighting(
            new Weighting.Equal(), null, null, List.of(), null, Weighting.PricedOn.CUT_OFF);

    assertWeights(market.rules(whole(weight)).until(MAY), "A B C D E", 1.2, 1, 1, 1, 1);
  }

  @Test
  void aTiltMultipliesAndScreensOutWhatIsNotPositive() {
    market
        .attribute(BASE, "A", "score", "1")
        .attribute(BASE, "B", "score", "4")
        .attribute(BASE, "C", "score", "0")
        .attribute(BASE, "D", "score", "-2");
    Weighting weight =
        new Weighting(
            Weighting.FLOAT_CAP.by(),
            Field.named("score"),
            null,
            List.of(),
            null,
            Weighting.PricedOn.IMPLEMENTATION);

    assertWeights(
        market
            .rules(new Rulebook(List.of(), Select.top(2, StandardField.FLOAT_CAP), weight))
            .until(MAY),
        "A B",
        50,
        100);
  }

  @Test
  void oneThatIsDeletedBeforeTheImplementationIsNotReplaced() {
    scenario.price(CUT_OFF, "E", 60).event("2021-05-20", "E", new EventTerms.Deletion(null));
    Weighting weight = Weighting.uncapped(new Weighting.ByRank(List.of(0.5, 0.3, 0.2)));

    assertWeights(
        market
            .rules(new Rulebook(List.of(), Select.top(3, StandardField.FLOAT_CAP), weight))
            .until(MAY),
        "A B",
        0.3,
        0.2);
  }

  @Test
  void tiesGoToTheFirstIdAndTooFewIsAWarning() {
    Stream.of("B", "C", "D").forEach(id -> market.attribute(BASE, id, "risk", "2"));
    Select lowest =
        new Select(
            Field.named("risk"),
            Select.Order.ASCENDING,
            2,
            2,
            2,
            List.of(new Select.GroupLimit(StandardField.SECTOR, 1)));
    History history = market.rules(new Rulebook(List.of(), lowest, EQUAL)).until(CUT_OFF);

    assertWeights(history, "B", 1);
    assertThat(decision(history.proposals.get(0), "A").reason().text())
        .isEqualTo("Cannot be ranked: risk is missing");
    assertThat(decision(history.proposals.get(0), "C").reason().text())
        .isEqualTo("Ranks 2 by risk, but sector 55 has its 1 already");
    assertThat(history.warnings).extracting(Warning::kind).contains(Warning.Kind.TOO_FEW_CHOSEN);
  }

  @Test
  void aVersionOfTheWholeParentTakesThoseThatJoinedItAfterTheCutOff() {
    scenario
        .row("2021-05-10", "F", "US", "USD", Scenario.UTILITY, 1000, "1")
        .price("2021-05-10", "F", 7)
        .spell("F", "2021-05-10", null);
    History history = market.rules(whole(EQUAL)).until(MAY);

    assertThat(history.changesOf(RULES)).containsExactly("add F " + MAY + " review");
    assertWeights(history, "A B C D E F", 1, 1, 1, 1, 1, 1);
  }

  @Test
  void belowASubsetItRanksOnTheSharesThatTheRootsReviewGives() {
    IndexId subset = new IndexId("SUBSET");
    scenario.row("2021-04-15", "E", "US", "USD", Scenario.UTILITY, 20000, "1");
    market.define(subset, MethodologyId.SUBSET, Scenario.PARENT, BASE, IndexOptions.NONE);
    market.define(
        RULES,
        MethodologyId.RULES,
        subset,
        BASE,
        IndexOptions.NONE.withRulebook(
            new Rulebook(List.of(), Select.top(2, StandardField.FLOAT_CAP), Weighting.FLOAT_CAP)));

    assertWeights(market.until(MAY), "A E", 50, 80);
  }

  @Test
  void anIndexThatStartsOnAnImplementationDayChoosesAtItsCutOff() {
    scenario.price("2021-05-10", "E", 99).price(MAY, "A", 60);
    market.define(
        RULES,
        MethodologyId.RULES,
        Scenario.PARENT,
        MAY,
        IndexOptions.NONE.withRulebook(
            new Rulebook(List.of(), Select.top(2, StandardField.FLOAT_CAP), Weighting.FLOAT_CAP)));

    assertWeights(market.until(MAY), "A B", 60, 25);
  }

  @Test
  void anIndexCannotStartIfItsFirstCutOffIsBeforeTheInputs() {
    IndexSchedule monthly =
        new IndexSchedule(
            List.of(Month.MARCH),
            List.of(),
            ScheduleDay.parse("last day"),
            ScheduleDay.parse("5 days before"),
            null,
            IfClosed.PREVIOUS);
    market.define(
        RULES,
        MethodologyId.RULES,
        Scenario.PARENT,
        BASE,
        IndexOptions.NONE.withRulebook(Rulebook.DEFAULT).withSchedule(monthly));

    assertThatThrownBy(() -> market.until(BASE))
        .hasMessageContainingAll("RULES cannot start", "chosen as of 2021-03-24");
  }

  @Test
  void aNumberIsOneValueHoweverManyZerosEndIt() {
    market
        .attribute(BASE, "A", "tier", "1")
        .attribute(BASE, "B", "tier", "1.00")
        .attribute(BASE, "C", "tier", "10.0")
        .attribute(BASE, "D", "tier", "100");
    Field tier = Field.named("tier");
    market.rules(
        new Rulebook(
            List.of(new Screen(tier, new Condition.In(List.of("1.0", "10")))),
            null,
            new Weighting(
                new Weighting.Equal(),
                null,
                null,
                List.of(new Weighting.GroupCap(tier, 0.5)),
                null,
                Weighting.PricedOn.IMPLEMENTATION)));

    assertWeights(market.until(BASE), "A B C", 1, 1, 2);
  }

  @Test
  void limitsThatCannotBeMetStopTheReviewUntilItIsAmended() {
    Stream.of("A", "B", "C", "D").forEach(id -> market.attribute(BASE, id, "score", "7"));
    market.attribute(CUT_OFF, "D", "score", "1");
    History history =
        market
            .rules(
                new Rulebook(
                    List.of(new Screen(Field.named("score"), new Condition.AtLeast(5))),
                    null,
                    capped(0.25)))
            .until(CUT_OFF);
    Proposal proposal = history.proposals.get(0);

    assertThat(trial(history, proposal).obstacle().orElseThrow())
        .contains("RULES", "under cap 25%, its 3 companies can weigh only 75% in all");
    assertThat(trial(history, proposal).positions()).containsOnlyKeys(Scenario.PARENT);
    assertThatThrownBy(() -> market.until(MAY))
        .isInstanceOf(BadDataException.class)
        .hasMessageContaining("cap 25%");

    Proposal amended =
        history
            .review()
            .propose(
                proposal.dates(),
                List.of(
                    new Amendment(
                        RULES, new SecurityId("E"), Amendment.Action.ADD, null, "Rated today")));
    assertThat(trial(history, amended).obstacle()).isEmpty();
    assertWeights(trial(history, amended).indexes().get(1).after(), "A B C E", 1, 1, 1, 1);
    assertThat(decision(amended, "E").workings().describeScreens())
        .isEqualTo("score is missing (at least 5): fails");
    assertThat(decision(amended, "E").workings().describeWeights())
        .isEqualTo("uncapped: 4.25531915%; cap 25%: 25%");
  }

  @Test
  void choosingNoneStopsTheReview() {
    market.attribute(BASE, "A", "score", "7").attribute(CUT_OFF, "A", "score", "1");
    market.rules(
        new Rulebook(
            List.of(new Screen(Field.named("score"), new Condition.AtLeast(5))), null, EQUAL));

    assertThatThrownBy(() -> market.until(MAY))
        .hasMessageContaining(
            "The review of RULES for 2021-05 cannot go ahead: no security is chosen");
  }

  /** E replaces C, but the market of C and E opens a day later. */
  @Test
  void aPostponedReviewIsCappedOnBothDays() {
    scenario.price(CUT_OFF, "E", 20).price("2021-05-03", "B", 45).price("2021-05-04", "E", 5);
    History history =
        market
            .rules(new Rulebook(List.of(), Select.top(3, StandardField.FLOAT_CAP), capped(0.4)))
            .until("2021-05-28");
    Predicate<SecurityId> closed = security -> Set.of("C", "E").contains(security.value());

    FamilyReview first = implement(history.review(), history, closed.negate());
    assertWeights(
        first.state().holdings().get(RULES).weights(first.market()), "A B C", 0.4, 0.4, 0.2);
    FamilyReview second = implement(first, history, closed);
    assertWeights(
        second.state().holdings().get(RULES).weights(second.market()), "A B E", 0.4, 0.4, 0.2);
  }

  @Test
  void anAdditionThatWaitsForItsMarketDoesNotStopTheRest() {
    scenario.price(CUT_OFF, "E", 20);
    History history =
        market
            .rules(new Rulebook(List.of(), Select.top(3, StandardField.FLOAT_CAP), capped(0.4)))
            .until("2021-05-28");
    FamilyReview first =
        implement(history.review(), history, security -> !security.value().equals("E"));

    assertWeights(
        first.state().holdings().get(RULES).weights(first.market()), "A B", 0.4, 0.6 * 25 / 45);
  }

  private static FamilyReview implement(
      FamilyReview review, History history, Predicate<SecurityId> due) {
    Proposal proposal = history.proposals.get(0);
    FamilyStep step =
        review.implement(new Implementation(proposal, proposal.dates().announce(), due, false));
    return FamilyReview.at(step.state(review.market()), history.facts, history.prices);
  }

  private static ProjectedReview trial(History history, Proposal proposal) {
    return ProjectedReview.at(
        history.review(), PendingReview.whole(proposal, null, LocalDate.parse(MAY)).part());
  }
}

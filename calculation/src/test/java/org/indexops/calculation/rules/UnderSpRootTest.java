package org.indexops.calculation.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.ROOT;

import java.util.List;
import java.util.Locale;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.close.DailyClose;
import org.indexops.calculation.correction.MovedDividends;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;

/**
 * A and B each have 1,000 million shares, at a price of 10. The root is reviewed on 30 September.
 */
class UnderSpRootTest {
  private static final String EX = "2021-04-06";

  private final Market market = new Market(MethodologyId.SP_GLOBAL_INFRASTRUCTURE);
  private final IndexId byCap = rules("CAP", Weighting.FLOAT_CAP);
  private final IndexId equal = rules("EQUAL", RulesMarket.EQUAL);
  private final IndexId subset =
      market.define("SUBSET", MethodologyId.SUBSET, byCap, null, BASE, IndexOptions.NONE);

  UnderSpRootTest() {
    market.add("A", 1000).price(10);
    market.add("B", 1000).price(10);
  }

  private IndexId rules(String id, Weighting weighting) {
    return market.define(
        id,
        MethodologyId.RULES,
        ROOT,
        null,
        BASE,
        IndexOptions.NONE.withRulebook(RulesMarket.whole(weighting)));
  }

  /** One for one at 4 takes 10 to 7, and the close is 7.7. */
  @Test
  void aRightsIssueFollowsEachIndexsOwnTable() {
    market.event(EX, "A", new EventTerms.Rights(new ShareRatio(1, 1), 4));
    market.from(EX, "A").price(7.7);
    History history = market.until(EX);

    assertThat(history.level(ROOT, EX).price()).isCloseTo(105, within(1e-9));
    for (IndexId index : List.of(byCap, equal, subset)) {
      assertThat(history.level(index, EX).price()).isCloseTo(107, within(1e-9));
    }
    assertThat(history.weight(byCap, "A")).isCloseTo(15.4 / 25.4, within(1e-12));
    assertThat(history.weight(equal, "A")).isCloseTo(11.4 / 21.4, within(1e-12));
    assertThat(history.weight(ROOT, "A")).isCloseTo(11.0 / 21, within(1e-12));
  }

  @Test
  void aSmallSpecialDividendIsAnOrdinaryOne() {
    market.event(EX, "A", new EventTerms.SpecialDividend(0.4));
    market.from(EX, "A").price(9.6);
    History history = market.until(EX);

    assertThat(history.level(ROOT, EX).price()).isCloseTo(100, within(1e-9));
    assertThat(history.level(equal, EX).price()).isCloseTo(98, within(1e-9));
    assertThat(history.level(equal, EX).gross()).isCloseTo(100, within(1e-9));
  }

  /** 0.4 on a price of 10 is small. It is 2% of each index, of which A is half. */
  @Test
  void aSpecialDividendThatIsMovedBackIsMadeUpByEachIndexsOwnTable() {
    History published = market.until(EX);
    market.event(EX, "A", new EventTerms.SpecialDividend(0.4));
    History corrected = market.until("2021-04-07");
    CorporateEvent due = corrected.facts.data().events().get(0);
    Events asKnown =
        new Events(
            List.of(
                new CorporateEvent(
                    due.id(), due.security(), due.date().plusDays(14), null, due.terms())));
    FamilyState last = published.review().state();

    FamilyState settled =
        new MovedDividends(
                last.valuation(corrected.facts, corrected.prices), (security, exDate) -> 10)
            .settle(
                last,
                List.of(
                    new MovedDividends.Span(
                        published.states.get(0).marks(), last.marks(), asKnown)));
    List<Level> before =
        published.levels.stream().filter(level -> level.date().equals(due.date())).toList();

    assertThat(
            new DailyClose(corrected.facts, corrected.prices, settled, before, List.of())
                .close()
                .levels())
        .map(
            level ->
                String.format(
                    Locale.ROOT, "%s %.9f %.9f", level.index(), level.price(), level.gross()))
        .contains("ROOT 102.000000000 102.000000000", "EQUAL 100.000000000 102.000000000");
  }

  @Test
  void anOfferingCountsAtOnce() {
    market.event(EX, "A", new EventTerms.Offering(1e9, null));

    assertThat(market.until(EX).weight(byCap, "A")).isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void aSpunOffCompanyStaysUntilTheReview() {
    spinOff();
    History history = market.until(EX);

    assertThat(history.members(ROOT, EX)).containsExactly("A", "B");
    assertThat(history.weight(byCap, "A")).isCloseTo(0.4, within(1e-12));
    assertThat(history.weight(byCap, "S")).isCloseTo(0.1, within(1e-12));
    assertThat(market.until("2021-09-30").weight(byCap, "A")).isCloseTo(8.0 / 18, within(1e-12));
  }

  @Test
  void whatIsSpunOffIsNotHeldTwiceWhileItsSourceDoesNotTrade() {
    spinOff().tradingOn(day -> day.getDayOfMonth() > 7);
    History history = market.until("2021-04-09");

    assertThat(history.levels)
        .allSatisfy(level -> assertThat(level.price()).isCloseTo(100, within(1e-9)));
    assertThat(history.changesOf(equal)).containsExactly("add S 2021-04-08 event");
    assertThat(history.weight(equal, "S")).isCloseTo(0.1, within(1e-12));
  }

  private Market.Stock spinOff() {
    market.event(EX, "A", new EventTerms.SpinOff(new ShareRatio(1, 2), new SecurityId("S")));
    market.from(EX, "S").gics(Scenario.TELECOM).price(4).size(500);
    return market.from(EX, "A").price(8);
  }
}

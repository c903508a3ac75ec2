package org.indexops.calculation.supplied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Scenario.INFRA;
import static org.indexops.calculation.Scenario.PARENT;
import static org.indexops.calculation.Scenario.UTILITY;

import java.math.BigDecimal;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Implausibility;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The May 2021 review has its cut-off on 30 April and is implemented on 31 May. */
class SuppliedTest {
  private static final String BASE = "2021-04-01";
  private final Scenario scenario =
      new Scenario(BASE).member("A", UTILITY, 100).member("B", UTILITY, 50);

  @Test
  void aReviewTakesTheCutOffsRowAndBringsItForward() {
    scenario
        .row("2021-04-30", "A", "US", "USD", UTILITY, 1100, "0.57")
        .row("2021-05-03", "A", "US", "USD", UTILITY, 9999, "0.1")
        .event("2021-05-10", "A", new EventTerms.Split(new ShareRatio(2, 1)))
        .price("2021-05-10", "A", 50)
        .event("2021-05-12", "A", new EventTerms.Offering(30, null));
    assertThat(scenario.until("2021-05-28").terms(PARENT, "A").shares()).isEqualTo(2000);
    Terms after = scenario.until("2021-05-31").terms(PARENT, "A");
    assertThat(after.shares()).isEqualTo(2230);
    assertThat(after.fif().value()).isEqualByComparingTo("0.6");
  }

  @Test
  void aSplitThatAwaitsAPriceIsNotCountedTwice() {
    scenario
        .event("2021-04-20", "A", new EventTerms.Split(new ShareRatio(2, 1)))
        .row("2021-04-26", "A", "US", "USD", UTILITY, 2000, "1")
        .price("2021-06-02", "A", 50);
    assertThat(scenario.until("2021-05-31").weight(PARENT, "A")).isCloseTo(2 / 3.0, within(1e-12));
    assertThat(scenario.until("2021-06-02").terms(PARENT, "A").shares()).isEqualTo(2000);
  }

  @ParameterizedTest
  @CsvSource({"US, 50, 1050", "US, 49, 1000", "GB, 50, 1000", "GB, 51, 1051"})
  void onlyALargeOfferingAppliesAtOnce(String country, double issued, double shares) {
    scenario
        .row(BASE, "A", country, "USD", UTILITY, 1000, "1")
        .event("2021-04-07", "A", new EventTerms.Offering(issued, null));
    assertThat(scenario.until("2021-04-07").terms(INFRA, "A").shares()).isEqualTo(shares);
  }

  @Test
  void aTargetThatNoLongerTradesLeavesAtTheDealsTerms() {
    // B is worth 100 / 2 + 5 = 55. A gains 500 shares with a free float of 0.4: (1000 + 200) /
    // 1500.
    scenario
        .row(BASE, "B", "US", "USD", UTILITY, 1000, "0.4")
        .event(
            "2021-04-07",
            "B",
            new EventTerms.Acquisition(new SecurityId("A"), new ShareRatio(1, 2), 5.0, null));
    History history = scenario.until("2021-04-08");
    assertThat(history.level(PARENT, "2021-04-08").price())
        .isCloseTo(100 * (100 + 0.4 * 55) / (100 + 0.4 * 50), within(1e-10));
    assertThat(history.terms(PARENT, "A"))
        .isEqualTo(new Terms(1500, new BigDecimal("0.8"), new Fif(new BigDecimal("0.8"))));
    assertThat(history.changesOf(PARENT))
        .containsExactly(
            "delete B 2021-04-07 event", "shares A 2021-04-07 event", "fif A 2021-04-07 event");
  }

  @Test
  void anAdditionDeletedBeforeImplementationIsDropped() {
    scenario
        .row(BASE, "C", "US", "USD", UTILITY, 1000, "1")
        .price(BASE, "C", 10)
        .spell("C", "2021-05-31", null)
        .event("2021-05-20", "C", new EventTerms.Deletion(null));
    History history = scenario.until("2021-06-01");
    assertThat(history.proposals.get(0).of(PARENT, Decision.Verdict.ADD)).hasSize(1);
    assertThat(history.changes).isEmpty();
  }

  @Test
  void thePreviewGivesWeightsAndTurnover() {
    scenario
        .row(BASE, "C", "US", "USD", UTILITY, 1000, "1")
        .price(BASE, "C", 50)
        .spell("C", "2021-05-31", null);
    History history = scenario.until("2021-05-14");
    ProForma parent = history.review().preview(history.proposals.get(0)).get(0);
    assertThat(parent.after().values()).containsExactly(0.5, 0.25, 0.25);
    assertThat(parent.oneWayTurnover()).isEqualTo(0.25);
  }

  @Test
  void stalePricesAndJumpsInSharesAreDoubted() {
    scenario
        .row("2021-04-30", "A", "US", "USD", UTILITY, 2001, "1")
        .row("2021-04-30", "B", "US", "USD", UTILITY, 2000, "1")
        .price("2021-04-05", "A", 100);
    FamilyReview review = scenario.until("2021-05-03").review();
    Proposal proposal = scenario.until("2021-05-03").proposals.get(0);
    assertThat(Implausibility.shareJumps(proposal.dates().cutOff(), review.revisions(proposal)))
        .extracting(Warning::subject)
        .containsExactly("A");
    assertThat(Implausibility.stalePrices(review.state()))
        .extracting(Warning::subject)
        .containsExactly("B 2021-04-01");
  }

  @Test
  void termsOfAMemberThatJoinedAfterTheNoticeAreNotCalledAnnounced() {
    scenario
        .row(BASE, "C", "US", "USD", UTILITY, 1000, "1")
        .row("2021-05-20", "C", "US", "USD", UTILITY, 1500, "1")
        .price(BASE, "C", 10)
        .spell("C", "2021-05-25", null);
    assertThat(scenario.until("2021-05-31").changes)
        .filteredOn(change -> change.kind() == Change.Kind.SHARES)
        .singleElement()
        .matches(change -> change.grounds().announced() == null);
  }
}

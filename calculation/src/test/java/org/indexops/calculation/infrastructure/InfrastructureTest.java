package org.indexops.calculation.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Scenario.CAPPED;
import static org.indexops.calculation.Scenario.INFRA;
import static org.indexops.calculation.Scenario.PIPELINE;
import static org.indexops.calculation.Scenario.SOFTWARE;
import static org.indexops.calculation.Scenario.TELECOM;
import static org.indexops.calculation.Scenario.UTILITY;

import java.time.LocalDate;
import org.indexops.calculation.History;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InfrastructureTest {
  private static final String BASE = "2021-04-01";
  private final Scenario scenario =
      new Scenario(BASE).member("U", UTILITY, 300).member("T", TELECOM, 100);

  @Test
  void anEmptyGroupGivesItsWeightToTheOthers() {
    History history = scenario.until(BASE);
    assertThat(history.weight(CAPPED, "U")).isCloseTo(0.5, within(1e-12));
    assertThat(history.warnings)
        .extracting(Warning::kind)
        .containsExactly(Warning.Kind.EMPTY_GROUP);
  }

  @Test
  void aSpinOffEntersWithItsGroupsCappingFactor() {
    // The factors are 2/3 and 2. After the spin-off the index holds 200 x 2/3, 100 x 2 and 100 x 2.
    scenario
        .event("2021-04-07", "U", new EventTerms.SpinOff(new ShareRatio(1, 1), new SecurityId("N")))
        .price("2021-04-07", "U", 200)
        .row("2021-04-07", "N", "US", "USD", TELECOM, 1000, "1")
        .price("2021-04-07", "N", 100)
        .spell("N", "2021-04-07", null);
    assertThat(scenario.until("2021-04-07").weight(CAPPED, "N")).isCloseTo(0.375, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"2021-04-30, 2021-05-31", "2021-05-03, 2021-08-31", "2021-05-31, 2021-05-31"})
  void aParentsNewMemberWaitsForTheNextCutOff(String joins, String added) {
    scenario
        .row(BASE, "N", "US", "USD", PIPELINE, 1000, "1")
        .price(BASE, "N", 10)
        .spell("N", joins, null);
    assertThat(scenario.until("2021-09-01").changesOf(INFRA))
        .containsExactly("add N " + added + " review");
  }

  /** April 2021 announces on the 1st and the 16th; May ends on Friday the 28th in New York. */
  @ParameterizedTest
  @CsvSource({
    "2021-04-16, 2021-04-16, 2021-04-30",
    "2021-04-17, 2021-05-03, 2021-05-28",
    "2021-05-03, 2021-05-03, 2021-05-28",
    "2021-05-04, 2021-05-14, 2021-05-28"
  })
  void aChangeOutTakesEffectAtItsAnnouncementsMonthEnd(
      String known, LocalDate announced, String effective) {
    History history =
        scenario.row(known, "T", "US", "USD", SOFTWARE, 1000, "1").until("2021-06-01");
    assertThat(history.changesOf(INFRA)).containsExactly("delete T " + effective + " gics");
    assertThat(history.changes.get(0).grounds().announced()).isEqualTo(announced);
  }

  @Test
  void aChangeUndoneBeforeItIsAnnouncedIsNoChange() {
    scenario
        .row("2021-04-06", "T", "US", "USD", SOFTWARE, 1000, "1")
        .row("2021-04-08", "T", "US", "USD", TELECOM, 1000, "1");
    assertThat(scenario.until("2021-06-01").changes).isEmpty();
  }

  @Test
  void aLaterEventOvertakesAPendingChange() {
    scenario
        .row("2021-04-06", "T", "US", "USD", SOFTWARE, 1000, "1")
        .event("2021-04-20", "T", new EventTerms.GicsChange(new Gics(PIPELINE)));
    assertThat(scenario.until("2021-06-01").changes).isEmpty();
  }

  @Test
  void anEligiblePrefixIsNotEnough() {
    assertThat(scenario.member("X", "55105010", 600).until(BASE).weight(INFRA, "U"))
        .isEqualTo(0.75);
  }

  @Test
  void aMemberThatLeftTheParentAfterTheCutOffReturnsWithIt() {
    scenario
        .row(BASE, "R", "US", "USD", UTILITY, 1000, "1")
        .price(BASE, "R", 10)
        .spell("R", BASE, "2021-05-10")
        .spell("R", "2021-05-31", null);
    assertThat(scenario.until("2021-06-01").changesOf(INFRA))
        .containsExactly("delete R 2021-05-10 parent", "add R 2021-05-31 review");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021-05-27", "2021-05-31"})
  void aMergersNewCompanyReplacesAConstituent(String day) {
    scenario
        .event(
            day,
            "U",
            new EventTerms.Acquisition(new SecurityId("N"), new ShareRatio(1, 1), null, null))
        .row("2021-05-26", "N", "US", "USD", UTILITY, 1000, "1")
        .price(day, "N", 300)
        .spell("N", day, null);
    assertThat(scenario.until("2021-06-01").changesOf(INFRA))
        .containsExactly("delete U " + day + " parent", "add N " + day + " event");
  }

  @Test
  void aSpinOffThatWaitedForAPriceEntersAtThatClose() {
    scenario
        .event("2021-04-07", "U", new EventTerms.SpinOff(new ShareRatio(1, 1), new SecurityId("N")))
        .price("2021-04-09", "U", 200)
        .row("2021-04-07", "N", "US", "USD", TELECOM, 1000, "1")
        .price("2021-04-07", "N", 100)
        .spell("N", "2021-04-09", null);
    assertThat(scenario.until("2021-04-12").changesOf(INFRA))
        .containsExactly("add N 2021-04-09 event");
  }

  /**
   * U merges into N, or spins it off, on 7 April. N first trades on the given day, and the parent
   * then adds it.
   */
  @ParameterizedTest
  @CsvSource({
    "true, 2021-04-08",
    "true, 2021-04-20",
    "true, 2021-06-02",
    "false, 2021-04-08",
    "false, 2021-06-02"
  })
  void aConstituentsNewCompanyEntersWithTheParentOnAnyLaterDay(boolean merger, String first) {
    SecurityId company = new SecurityId("N");
    scenario
        .event(
            "2021-04-07",
            "U",
            merger
                ? new EventTerms.Acquisition(company, new ShareRatio(1, 1), null, null)
                : new EventTerms.SpinOff(new ShareRatio(1, 1), company))
        .price(merger ? "2021-04-07" : first, "U", 300)
        .row("2021-04-07", "N", "US", "USD", UTILITY, 1000, "1")
        .price(first, "N", 30)
        .spell("N", first, null);

    assertThat(scenario.until("2021-06-03").changesOf(INFRA)).contains("add N " + first + " event");
  }

  /** U's factor is 2/3 and T's is 2, so N at U's price and factor weighs as much as T. */
  @Test
  void aMergersNewCompanyKeepsTheFactorOfAGroupThatWasEmptyMeanwhile() {
    scenario
        .event(
            "2021-04-07",
            "U",
            new EventTerms.Acquisition(new SecurityId("N"), new ShareRatio(1, 1), null, null))
        .price("2021-04-07", "U", 300)
        .row("2021-04-07", "N", "US", "USD", UTILITY, 1000, "1")
        .price("2021-04-09", "N", 300)
        .spell("N", "2021-04-09", null);

    assertThat(scenario.until("2021-04-09").weight(CAPPED, "N")).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "U, 2021-04-08, add N 2021-04-08 event",
    "U, 2021-06-01, add N 2021-08-31 review",
    "S, 2021-04-08, add N 2021-05-31 review"
  })
  void aSpinOffWaitsIfItsSourceIsNoConstituentOrAReviewHasPassedItOver(
      String source, String joins, String change) {
    scenario
        .member("S", SOFTWARE, 300)
        .event(
            "2021-04-07", source, new EventTerms.SpinOff(new ShareRatio(1, 1), new SecurityId("N")))
        .price("2021-04-07", source, 200)
        .row("2021-04-07", "N", "US", "USD", UTILITY, 1000, "1")
        .price("2021-04-07", "N", 100)
        .spell("N", joins, null);

    assertThat(scenario.until("2021-09-01").changesOf(INFRA)).containsExactly(change);
  }
}

package org.indexops.ops.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyContext;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.ops.Output;
import org.indexops.reports.audit.ReplicatedResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** WORLD and INFRA are live from Friday 8 January 2027, with every price at 10 dollars. */
@Tag("slow")
class DefinitionsTest {
  private static final String WORLD =
      "indexes:\n- {id: WORLD, methodology: supplied, base_date: 2027-01-04%s}\n";
  private static final String INFRA =
      "- {id: INFRA, methodology: msci-infrastructure, parent: WORLD, base_date: 2027-01-04%s}\n";

  @TempDir Path scratch;

  @Test
  void aChangeTakesEffectOnItsApprovedDayAndHistoryKeepsItsRules() {
    Map<String, String> files = Market.files("2027-01-04", "2027-01-15");
    files.put("fx.csv", "date,currency,per_usd\n2027-01-04,EUR,0.8\n2027-01-14,EUR,0.88\n");
    files.put(
        "events.csv",
        CorrectionsTest.EVENTS
            + "A,US1,special_dividend,2027-01-12,,,0.4,confirmed\nB,US1,special_dividend,2027-01-14,,,0.4,confirmed\n");
    try (LiveFixture fixture = new LiveFixture(scratch, CorrectionsTest.FRIDAY_NIGHT, files)) {
      assertThat(
              fixture
                  .load(
                      yaml(
                          ", name: Globe, currencies: [USD, EUR], parameters: {special_dividend_threshold: 0.03}",
                          "",
                          "- {id: LATER, methodology: msci-infrastructure, parent: WORLD, base_date: 2027-01-14}\n"))
                  .warnings())
          .anyMatch(
              note ->
                  note.contains("definition/WORLD/2 is not in force")
                      && note.contains("from 0.05 to 0.03"));
      fixture.until(CorrectionsTest.MONDAY_NIGHT);
      assertThat(fixture.next("definition/WORLD/2").detail()).contains("submit version 2");
      fixture
          .refuses(
              "operator", "definition submit", "family=WORLD effective=2027-01-11", "still to come")
          .refuses(
              "operator",
              "definition submit",
              "family=WORLD effective=2027-01-15",
              "no back history")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-01-12")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-01-13")
          .refuses("approver", "definition approve", "family=WORLD version=2", "at version 3")
          .refuses("loader", "definition approve", "family=WORLD version=3", "someone else")
          .refuses("operator", "definition approve", "family=WORLD version=3", "someone else")
          .accepts("approver", "definition approve", "family=WORLD version=3")
          .until("2027-01-15T01:00:00Z");
      // A dividend of 4% is ordinary under the old threshold, and adds 1% to the price level under
      // the new.
      List<String> expected =
          List.of(
              "2027-01-12 WORLD USD 100",
              "2027-01-13 WORLD EUR 100",
              "2027-01-14 WORLD USD 101",
              "2027-01-14 WORLD EUR 111.1",
              "2027-01-14 LATER USD 100");
      assertThat(prices(fixture))
          .containsAll(expected)
          .noneMatch(line -> line.startsWith("2027-01-12 WORLD EUR"));
      assertThat(fixture.export().text("notices/2027-01-12-WORLD-definition-3.txt"))
          .contains("13 January 2027", "LATER is new");

      fixture.load(Map.of("prices_fix.csv", CorrectionsTest.PRICES + "2027-01-05,NZ1,11\n"));
      fixture.accepts("approver", "correction decide", "index=LATER number=1 choice=restate");
      assertThat(prices(fixture)).containsAll(expected).contains("2027-01-05 WORLD USD 102.5");
      assertThat(EvidenceTest.replicas(fixture))
          .allMatch(ReplicatedResult::matches)
          .map(ReplicatedResult::definition)
          .containsOnly(1, 3);
    }
  }

  @Test
  void aNewFamilyIsNotCalculatedUntilItIsApproved() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, CorrectionsTest.FRIDAY_NIGHT, Market.files("2027-01-04", "2027-01-15"))) {
      fixture.load(
          Map.of(
              "indexes.yaml",
              "indexes:\n- {id: KIWI, methodology: supplied, base_date: 2027-01-06, base_value: 500}\n",
              "memberships_kiwi.csv",
              "index_id,security_id,added\nKIWI,NZ1,2027-01-06\n"));
      assertThat(fixture.next("definition/KIWI/1").awaited()).isEqualTo(Awaited.OPERATOR);
      assertThat(fixture.operations().status().needsAPerson()).isTrue();
      fixture.accepts("operator", "definition submit", "family=KIWI");
      assertThat(fixture.next("definition/KIWI/1").awaited())
          .isEqualTo(Awaited.approverOtherThan(List.of("loader", "operator")));
      fixture
          .accepts("approver", "definition reject", "family=KIWI version=1")
          .downUntil(CorrectionsTest.MONDAY_NIGHT);
      assertThat(prices(fixture))
          .contains("2027-01-11 WORLD USD 100")
          .noneMatch(line -> line.contains("KIWI"));
      fixture
          .accepts("operator", "definition submit", "family=KIWI")
          .accepts("approver", "definition approve", "family=KIWI version=1");
      assertThat(prices(fixture)).contains("2027-01-06 KIWI USD 500", "2027-01-11 KIWI USD 500");
    }
  }

  @Test
  void cappingAndNoticeChangeOnlyWhereTheyFitAReview() {
    Map<String, String> files = Market.files("2027-01-04", "2027-03-02");
    files.computeIfPresent(
        "securities.csv",
        (name, text) -> text.replace("JP1 Power,JP,USD,55101010", "JP1 Power,JP,USD,10102040"));
    files.putAll(yaml("", ", sector_capped: true", ""));
    try (LiveFixture fixture = new LiveFixture(scratch, "2027-02-02T01:00:00Z", files)) {
      fixture.load(yaml("", "", ""));
      fixture
          .refuses(
              "operator",
              "definition submit",
              "family=WORLD effective=2027-02-10",
              "Capping changes with a review")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-02-26")
          .accepts("approver", "definition approve", "family=WORLD version=2")
          .approved("2027-02");
      fixture.load(yaml(", parameters: {review_notice_days: 5}", "", ""));
      fixture
          .refuses(
              "operator",
              "definition submit",
              "family=WORLD effective=2027-02-26",
              "keeps its timetable")
          .accepts("operator", "definition submit", "family=WORLD effective=2027-03-01")
          .accepts("approver", "definition approve", "family=WORLD version=3")
          .downUntil("2027-02-12T22:30:00Z")
          .downUntil("2027-03-02T01:00:00Z");
      Output out = fixture.export();
      // Two groups had half each: the pipeline's 10,000 dollars stood for 20,000.
      assertThat(out.lines("constituents.csv", "date", "index_id", "security_id", "capping_factor"))
          .contains("2027-01-04 INFRA JP1 2", "2027-02-26 INFRA JP1 1");
      assertThat(out.text("notices/2027-02-12-WORLD-review-2027-02.txt"))
          .contains("14.286%")
          .doesNotContain("50.000%");
      assertThat(out.lines("steps.csv", "index_id", "kind", "step", "date"))
          .contains("WORLD review announce 2027-02-12");
      FamilyContext context =
          fixture
              .engine()
              .families()
              .open(fixture.engine().database().reader(), new IndexId("WORLD"));
      assertThat(context.reviewDates(ReviewId.ofFamily(YearMonth.of(2027, 5))).announce())
          .isEqualTo("2027-05-24");
    }
  }

  @Test
  void otherChangesAreRefusedWithTheReasonAndAProposalCanBeWithdrawn() {
    try (LiveFixture fixture =
        new LiveFixture(
            scratch, CorrectionsTest.FRIDAY_NIGHT, Market.files("2027-01-04", "2027-01-15"))) {
      assertThatThrownBy(
              () ->
                  fixture.load(
                      yaml(", base_value: 1000, parameters: {gics_notice_days: 5}", "", "")))
          .hasMessageContainingAll(
              "line 2, column base_value", "every published level rests on it", "gics_notice_days");
      assertThatThrownBy(() -> fixture.load(Map.of("indexes.yaml", WORLD.formatted(""))))
          .hasMessageContaining("an index cannot be ended");
      fixture.load(yaml(", name: Globe", "", ""));
      assertThat(fixture.load(yaml("", "", "")).warnings())
          .anyMatch(note -> note.contains("definition/WORLD/2 is withdrawn"));
      fixture.refuses(
          "operator", "definition submit", "family=WORLD effective=2027-01-13", "is waiting");
      assertThat(fixture.operations().status().needsAPerson()).isFalse();
    }
  }

  private static Map<String, String> yaml(String world, String infra, String more) {
    return Map.of("indexes.yaml", WORLD.formatted(world) + INFRA.formatted(infra) + more);
  }

  private static List<String> prices(LiveFixture fixture) {
    return fixture
        .export()
        .lines("levels.csv", "variant", "date", "index_id", "currency", "level")
        .stream()
        .filter(line -> line.startsWith("price "))
        .map(line -> line.substring(6))
        .toList();
  }
}
